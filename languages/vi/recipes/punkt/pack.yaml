# underthesea's Punkt-style sentence splitter, from the decision table in its documentation.
code: vi
name: Vietnamese, after underthesea
