# Jacobs and Wong (2006) with nothing but the training corpus: no outside dictionary, no folding table.
code: zh
name: Chinese, after Jacobs and Wong (closed)
