# Lê and Hồ (2008): maximum entropy with 13 features, and no rule or list written by hand.
code: vi
name: Vietnamese, after Lê and Hồ
