format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: joint-flatness}
examples:
  - name: 10.3.3 joint flatness short, on both limits
    given: {item: joint-flatness, length: 1000, values: [-2, 2]}
    expect: {10.3.3/joint-flatness-short: pass}
  - name: 10.3.3 joint flatness short, just over
    given: {item: joint-flatness, length: 1000, values: [2.02]}
    expect: {10.3.3/joint-flatness-short: fail}
  - name: 10.3.3 joint flatness short, just under
    given: {item: joint-flatness, length: 1000, values: [-2.02]}
    expect: {10.3.3/joint-flatness-short: fail}
  - name: 10.3.3 joint flatness long, on both limits
    given: {item: joint-flatness, length: 1010, values: [-3, 3]}
    expect: {10.3.3/joint-flatness-long: pass}
  - name: 10.3.3 joint flatness long, just over
    given: {item: joint-flatness, length: 1010, values: [3.02]}
    expect: {10.3.3/joint-flatness-long: fail}
  - name: 10.3.3 joint flatness long, just under
    given: {item: joint-flatness, length: 1010, values: [-3.02]}
    expect: {10.3.3/joint-flatness-long: fail}
  - name: 10.3.3 flatness, on both limits
    given: {item: flatness, values: [-5, 5]}
    expect: {10.3.3/flatness: pass}
  - name: 10.3.3 flatness, just over
    given: {item: flatness, values: [5.02]}
    expect: {10.3.3/flatness: fail}
  - name: 10.3.3 flatness, just under
    given: {item: flatness, values: [-5.02]}
    expect: {10.3.3/flatness: fail}
  - name: 10.3.3 width, on both limits
    given: {item: bundle-width, values: [-3, 5]}
    expect: {10.3.3/width: pass}
  - name: 10.3.3 width, just over
    given: {item: bundle-width, values: [5.02]}
    expect: {10.3.3/width: fail}
  - name: 10.3.3 width, just under
    given: {item: bundle-width, values: [-3.02]}
    expect: {10.3.3/width: fail}
  - name: 10.3.3 local flatness, on both limits
    given: {item: local-flatness, values: [-3, 3]}
    expect: {10.3.3/local-flatness: pass}
  - name: 10.3.3 local flatness, just over
    given: {item: local-flatness, values: [3.02]}
    expect: {10.3.3/local-flatness: fail}
  - name: 10.3.3 local flatness, just under
    given: {item: local-flatness, values: [-3.02]}
    expect: {10.3.3/local-flatness: fail}
  - name: 10.3.3 squareness small, on both limits
    given: {item: squareness, length: 500, values: [-2, 2]}
    expect: {10.3.3/squareness-small: pass}
  - name: 10.3.3 squareness small, just over
    given: {item: squareness, length: 500, values: [2.02]}
    expect: {10.3.3/squareness-small: fail}
  - name: 10.3.3 squareness small, just under
    given: {item: squareness, length: 500, values: [-2.02]}
    expect: {10.3.3/squareness-small: fail}
  - name: 10.3.3 squareness medium, on both limits
    given: {item: squareness, length: 510, values: [-3, 3]}
    expect: {10.3.3/squareness-medium: pass}
  - name: 10.3.3 squareness medium, just over
    given: {item: squareness, length: 510, values: [3.02]}
    expect: {10.3.3/squareness-medium: fail}
  - name: 10.3.3 squareness medium, just under
    given: {item: squareness, length: 510, values: [-3.02]}
    expect: {10.3.3/squareness-medium: fail}
  - name: 10.3.3 squareness large, on both limits
    given: {item: squareness, length: 1010, values: [-5, 5]}
    expect: {10.3.3/squareness-large: pass}
  - name: 10.3.3 squareness large, just over
    given: {item: squareness, length: 1010, values: [5.02]}
    expect: {10.3.3/squareness-large: fail}
  - name: 10.3.3 squareness large, just under
    given: {item: squareness, length: 1010, values: [-5.02]}
    expect: {10.3.3/squareness-large: fail}
  - name: 10.3.3 length, on both limits
    given: {item: bundle-length, values: [-3, 0]}
    expect: {10.3.3/length: pass}
  - name: 10.3.3 length, just over
    given: {item: bundle-length, values: [0.02]}
    expect: {10.3.3/length: fail}
  - name: 10.3.3 length, just under
    given: {item: bundle-length, values: [-3.02]}
    expect: {10.3.3/length: fail}
  - name: 10.3.3 bow to 8.7 mm, on both limits
    given: {item: bundle-bow, length: 8700, values: [-8.7, 8.7]}
    expect: {10.3.3/bow: pass}
  - name: 10.3.3 bow to 8.7 mm, just over
    given: {item: bundle-bow, length: 8700, values: [8.72]}
    expect: {10.3.3/bow: fail}
  - name: 10.3.3 bow to 8.7 mm, just under
    given: {item: bundle-bow, length: 8700, values: [-8.72]}
    expect: {10.3.3/bow: fail}
  - name: 10.3.3 bow to 10 mm, on both limits
    given: {item: bundle-bow, length: 12000, values: [-10, 10]}
    expect: {10.3.3/bow: pass}
  - name: 10.3.3 bow to 10 mm, just over
    given: {item: bundle-bow, length: 12000, values: [10.02]}
    expect: {10.3.3/bow: fail}
  - name: 10.3.3 bow to 10 mm, just under
    given: {item: bundle-bow, length: 12000, values: [-10.02]}
    expect: {10.3.3/bow: fail}
  - name: 10.3.3 end to 1.4 mm, on both limits
    given: {item: end-squareness, width: 700, values: [-1.4, 1.4]}
    expect: {10.3.3/end: pass}
  - name: 10.3.3 end to 1.4 mm, just over
    given: {item: end-squareness, width: 700, values: [1.42]}
    expect: {10.3.3/end: fail}
  - name: 10.3.3 end to 1.4 mm, just under
    given: {item: end-squareness, width: 700, values: [-1.42]}
    expect: {10.3.3/end: fail}
  - name: 10.3.3 end to 2 mm, on both limits
    given: {item: end-squareness, width: 1800, values: [-2, 2]}
    expect: {10.3.3/end: pass}
  - name: 10.3.3 end to 2 mm, just over
    given: {item: end-squareness, width: 1800, values: [2.02]}
    expect: {10.3.3/end: fail}
  - name: 10.3.3 end to 2 mm, just under
    given: {item: end-squareness, width: 1800, values: [-2.02]}
    expect: {10.3.3/end: fail}
  - name: 10.3.3 plate spacing, on both limits
    given: {item: plate-spacing, values: [-3, 3]}
    expect: {10.3.3/plate-spacing: pass}
  - name: 10.3.3 plate spacing, just over
    given: {item: plate-spacing, values: [3.02]}
    expect: {10.3.3/plate-spacing: fail}
  - name: 10.3.3 plate spacing, just under
    given: {item: plate-spacing, values: [-3.02]}
    expect: {10.3.3/plate-spacing: fail}
  - name: 10.3.3 the least sample
    given: {item: joint-flatness, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.3.3/sample: pass 1}
  - name: 10.3.3 under a tenth of the lot
    given: {item: joint-flatness, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.3.3/sample: fail 1.25}
  - name: 10.3.3 squareness at 1000 mm
    given: {item: squareness, length: 1000, values: [4]}
    expect: {10.3.3/squareness-medium: fail, 10.3.3/squareness-large: not-applicable}
  - name: 10.3.3 each length has one row
    given: {item: squareness, length: 510, values: [0]}
    expect: {10.3.3/squareness-small: not-applicable}
  - name: 10.3.3 so has a long one
    given: {item: squareness, length: 1010, values: [0]}
    expect: {10.3.3/squareness-medium: not-applicable}
  - name: 10.3.3 and a long connection
    given: {length: 1010, values: [0]}
    expect: {10.3.3/joint-flatness-short: not-applicable}
  - name: 10.3.3 a small lot, inspected whole
    given: {lotSize: 2, sampled: 2, values: [0, 0]}
    expect: {10.3.3/sample: pass}
  - name: 10.3.3 fewer readings than pieces
    given: {lotSize: 20, sampled: 3, values: [0, 0]}
    expect: {10.3.3/sample: fail}
  - name: 10.3.3 what is not measured needs data
    expect: {10.3.3/joint-flatness-short: needs-data, building: {10.3.3/joint-flatness-measured: none, 10.3.3/bundle-bow-measured: needs-data}}
