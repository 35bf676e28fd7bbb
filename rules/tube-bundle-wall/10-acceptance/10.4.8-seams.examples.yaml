format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: seam-throat}
examples:
  - name: 10.4.8 throat, on both limits
    given: {item: seam-throat, values: [0, 1]}
    expect: {10.4.8/throat: pass}
  - name: 10.4.8 throat, just over
    given: {item: seam-throat, values: [1.02]}
    expect: {10.4.8/throat: fail}
  - name: 10.4.8 throat, just under
    given: {item: seam-throat, values: [-0.02]}
    expect: {10.4.8/throat: fail}
  - name: 10.4.8 five welds at two places
    given: {item: seam-throat, values: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0], lotSize: 30, sampled: 3, welds: 100, weldsSampled: 5}
    expect: {10.4.8/sample: pass 1}
  - name: 10.4.8 under ten places
    given: {item: seam-throat, values: [0, 0, 0, 0, 0, 0, 0, 0], lotSize: 30, sampled: 3, welds: 60, weldsSampled: 3}
    expect: {10.4.8/sample: fail 1.25}
  - name: 10.4.8 one place on some welds
    given: {item: seam-throat, values: [0, 0, 0, 0, 0, 0, 0, 0, 0, 0], lotSize: 30, sampled: 3, welds: 100, weldsSampled: 6}
    expect: {10.4.8/sample: fail 1.2}
