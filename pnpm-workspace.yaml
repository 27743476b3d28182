packages:
  - packages/*
  - languages/*
  - test
