"""Segments a sharded JSON lines corpus on Dask distributed: one task, and one tsheg process, to a shard.

    python3 segment.py corpus/*.jsonl --output segmented -- tsheg words --lang zh

Every worker needs the command, and must see the shards and the output folder under the same paths.
"""

import argparse
import logging
import subprocess
import sys
from contextlib import ExitStack
from pathlib import Path

from distributed import Client, Nanny, Scheduler, SpecCluster, as_completed, get_worker


def segment(command: list[str], shard: Path, output: Path) -> str:
    """Returns the worker's name. tsheg writes `output` only once it is complete, so a retry is safe."""
    protocol = ["--input", "jsonl", "--format", "jsonl", "--output", str(output), str(shard)]
    done = subprocess.run([*command, *protocol], stderr=subprocess.PIPE, encoding="utf-8", errors="replace")
    if done.returncode != 0:
        raise RuntimeError(done.stderr.strip() or f"exit code {done.returncode}")
    return str(get_worker().name)


def local_cluster(workers: int) -> SpecCluster:
    # Not LocalCluster: with the dashboard off, its workers still serve a health page on every interface.
    loopback = {"host": "127.0.0.1", "dashboard": False, "dashboard_address": "127.0.0.1:0"}
    worker = {"cls": Nanny, "options": {**loopback, "nthreads": 1, "silence_logs": logging.WARNING}}
    return SpecCluster(
        scheduler={"cls": Scheduler, "options": {**loopback, "port": 0}},
        workers={name: worker for name in range(workers)},
        silence_logs=logging.WARNING,
    )


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        usage="%(prog)s SHARD... --output DIR [options] -- COMMAND...",
        description=__doc__,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument("shards", nargs="+", type=Path, metavar="SHARD", help="JSON lines, plain or gzipped")
    parser.add_argument("--output", required=True, type=Path, metavar="DIR", help="gets a file for each shard")
    parser.add_argument("--scheduler", metavar="ADDRESS", help="a running cluster; by default, a local one")
    parser.add_argument("--workers", type=int, default=2, help="of the local cluster (default: 2)")
    words = sys.argv[1:]
    split = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_args(words[:split])
    arguments.command = words[split + 1 :]
    if not arguments.command:
        parser.error("give the command after --, such as: -- tsheg words --lang zh")
    if arguments.workers < 1:
        parser.error("--workers must be at least 1")

    shards = [shard.resolve() for shard in arguments.shards]
    arguments.shard_of = {arguments.output.resolve() / shard.name.removesuffix(".gz"): shard for shard in shards}
    if len(arguments.shard_of) < len(shards):
        parser.error("two shards have the same name, so one result would replace the other")
    if not arguments.shard_of.keys().isdisjoint(shards):
        parser.error("the results would replace the shards; choose another --output")
    return arguments


def main() -> int:
    arguments = parse_arguments()
    arguments.output.mkdir(parents=True, exist_ok=True)
    failures = 0
    with ExitStack() as stack:
        cluster = arguments.scheduler or stack.enter_context(local_cluster(arguments.workers))
        client = stack.enter_context(Client(cluster))
        client.wait_for_workers(1 if arguments.scheduler else arguments.workers)
        tasks = {
            client.submit(segment, arguments.command, shard, output, pure=False): shard
            for output, shard in arguments.shard_of.items()
        }
        for task in as_completed(tasks):
            error = task.exception()
            failures += error is not None
            outcome = f"failed: {error}" if error else f"done on worker {task.result()}"
            print(f"{tasks[task].name}: {outcome}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main())
