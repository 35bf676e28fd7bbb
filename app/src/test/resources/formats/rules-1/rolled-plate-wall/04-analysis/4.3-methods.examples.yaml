format: 1
from: ../example-design.yaml
examples:
  - name: 4.3.2 the questions on the analysis
    expect: {4.3.1: manual, 4.3.2: manual, 4.3.3: manual, 4.3.2/section: manual E3 E7 E14 E15 E16 E17}
