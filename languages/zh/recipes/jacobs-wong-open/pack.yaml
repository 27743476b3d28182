# Jacobs and Wong (2006), the whole system. Each "Switch" comment marks a part that they tested.
code: zh
name: Chinese, after Jacobs and Wong (open)

fold:
  # Switch: Simplified folding (their section 1.5).
  files: [../../dictionaries/simplified.txt]
