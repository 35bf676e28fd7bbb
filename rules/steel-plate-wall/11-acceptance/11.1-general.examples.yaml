format: 1
from: example-design.yaml
subject: M
examples:
  - name: 11.1.1 A measured value for each one inspected, no finding
    given: {inspected: 1}
    expect: {11.1.1/values: none}
  - name: 11.1.1 A measured value for each one inspected, lacks data
    given: {inspected: 2}
    expect: {11.1.1/values: needs-data}
