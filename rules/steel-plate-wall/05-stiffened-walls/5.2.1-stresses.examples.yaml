format: 1
from: example-design.yaml
subject: building
examples:
  - name: 5.2.1 stiffened walls without vertical load, left to the reviewer
    given: {S1: {carriesVerticalLoad: false}}
    expect: {5.2.1: manual}
