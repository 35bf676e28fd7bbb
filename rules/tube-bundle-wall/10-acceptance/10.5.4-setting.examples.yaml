format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: building-axis}
examples:
  - name: 10.5.4 grid to 2 mm, on both limits
    given: {item: building-axis, length: 40 m, values: [-2, 2]}
    expect: {10.5.4/grid: pass}
  - name: 10.5.4 grid to 2 mm, just over
    given: {item: building-axis, length: 40 m, values: [2.02]}
    expect: {10.5.4/grid: fail}
  - name: 10.5.4 grid to 2 mm, just under
    given: {item: building-axis, length: 40 m, values: [-2.02]}
    expect: {10.5.4/grid: fail}
  - name: 10.5.4 grid to 3 mm, on both limits
    given: {item: building-axis, length: 80 m, values: [-3, 3]}
    expect: {10.5.4/grid: pass}
  - name: 10.5.4 grid to 3 mm, just over
    given: {item: building-axis, length: 80 m, values: [3.02]}
    expect: {10.5.4/grid: fail}
  - name: 10.5.4 grid to 3 mm, just under
    given: {item: building-axis, length: 80 m, values: [-3.02]}
    expect: {10.5.4/grid: fail}
  - name: 10.5.4 axis, on both limits
    given: {item: foundation-axis, values: [-1, 1]}
    expect: {10.5.4/axis: pass}
  - name: 10.5.4 axis, just over
    given: {item: foundation-axis, values: [1.02]}
    expect: {10.5.4/axis: fail}
  - name: 10.5.4 axis, just under
    given: {item: foundation-axis, values: [-1.02]}
    expect: {10.5.4/axis: fail}
  - name: 10.5.4 level, on both limits
    given: {item: foundation-level, values: [-2, 2]}
    expect: {10.5.4/level: pass}
  - name: 10.5.4 level, just over
    given: {item: foundation-level, values: [2.02]}
    expect: {10.5.4/level: fail}
  - name: 10.5.4 level, just under
    given: {item: foundation-level, values: [-2.02]}
    expect: {10.5.4/level: fail}
  - name: 10.5.4 the least sample
    given: {item: building-axis, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.5.4/sample: pass 1}
  - name: 10.5.4 under a tenth of the lot
    given: {item: building-axis, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.5.4/sample: fail 1.25}
  - name: 10.5.4 a wider tolerance in the design
    given: {item: foundation-level, designTolerance: 3, values: [-3, 1]}
    expect: {10.5.4/design: pass 1, 10.5.4/level: not-applicable}
  - name: 10.5.4 a tighter one
    given: {item: foundation-level, designTolerance: 1, values: [-1.5]}
    expect: {10.5.4/design: fail 1.5}
  - name: 10.5.5 flatness, on both limits
    given: {item: embed-flatness, values: [-3, 3]}
    expect: {10.5.5/flatness: pass}
  - name: 10.5.5 flatness, just over
    given: {item: embed-flatness, values: [3.02]}
    expect: {10.5.5/flatness: fail}
  - name: 10.5.5 flatness, just under
    given: {item: embed-flatness, values: [-3.02]}
    expect: {10.5.5/flatness: fail}
  - name: 10.5.5 position, on both limits
    given: {item: embed-position, values: [-5, 5]}
    expect: {10.5.5/position: pass}
  - name: 10.5.5 position, just over
    given: {item: embed-position, values: [5.02]}
    expect: {10.5.5/position: fail}
  - name: 10.5.5 position, just under
    given: {item: embed-position, values: [-5.02]}
    expect: {10.5.5/position: fail}
  - name: 10.5.5 level, on both limits
    given: {item: embed-level, values: [-3, 3]}
    expect: {10.5.5/level: pass}
  - name: 10.5.5 level, just over
    given: {item: embed-level, values: [3.02]}
    expect: {10.5.5/level: fail}
  - name: 10.5.5 level, just under
    given: {item: embed-level, values: [-3.02]}
    expect: {10.5.5/level: fail}
  - name: 10.5.5 hole, on both limits
    given: {item: hole-position, values: [-10, 10]}
    expect: {10.5.5/hole: pass}
  - name: 10.5.5 hole, just over
    given: {item: hole-position, values: [10.02]}
    expect: {10.5.5/hole: fail}
  - name: 10.5.5 hole, just under
    given: {item: hole-position, values: [-10.02]}
    expect: {10.5.5/hole: fail}
  - name: 10.5.5 the least sample
    given: {item: embed-flatness, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.5.5/sample: pass 1}
  - name: 10.5.5 under a tenth of the lot
    given: {item: embed-flatness, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.5.5/sample: fail 1.25}
  - name: 10.5.6 axis, on both limits
    given: {item: wall-axis, values: [-1, 1]}
    expect: {10.5.6/axis: pass}
  - name: 10.5.6 axis, just over
    given: {item: wall-axis, values: [1.02]}
    expect: {10.5.6/axis: fail}
  - name: 10.5.6 axis, just under
    given: {item: wall-axis, values: [-1.02]}
    expect: {10.5.6/axis: fail}
  - name: 10.5.6 first lift, on both limits
    given: {item: first-lift-axis, values: [-3, 3]}
    expect: {10.5.6/first-lift: pass}
  - name: 10.5.6 first lift, just over
    given: {item: first-lift-axis, values: [3.02]}
    expect: {10.5.6/first-lift: fail}
  - name: 10.5.6 first lift, just under
    given: {item: first-lift-axis, values: [-3.02]}
    expect: {10.5.6/first-lift: fail}
  - name: 10.5.6 plumb x to 8.7 mm, on both limits
    given: {item: lift-plumb-x, height: 8700, values: [-8.7, 8.7]}
    expect: {10.5.6/plumb-x: pass}
  - name: 10.5.6 plumb x to 8.7 mm, just over
    given: {item: lift-plumb-x, height: 8700, values: [8.72]}
    expect: {10.5.6/plumb-x: fail}
  - name: 10.5.6 plumb x to 8.7 mm, just under
    given: {item: lift-plumb-x, height: 8700, values: [-8.72]}
    expect: {10.5.6/plumb-x: fail}
  - name: 10.5.6 plumb x to 10 mm, on both limits
    given: {item: lift-plumb-x, height: 12000, values: [-10, 10]}
    expect: {10.5.6/plumb-x: pass}
  - name: 10.5.6 plumb x to 10 mm, just over
    given: {item: lift-plumb-x, height: 12000, values: [10.02]}
    expect: {10.5.6/plumb-x: fail}
  - name: 10.5.6 plumb x to 10 mm, just under
    given: {item: lift-plumb-x, height: 12000, values: [-10.02]}
    expect: {10.5.6/plumb-x: fail}
  - name: 10.5.6 plumb y to 8.7 mm, on both limits
    given: {item: lift-plumb-y, height: 8700, values: [-8.7, 8.7]}
    expect: {10.5.6/plumb-y: pass}
  - name: 10.5.6 plumb y to 8.7 mm, just over
    given: {item: lift-plumb-y, height: 8700, values: [8.72]}
    expect: {10.5.6/plumb-y: fail}
  - name: 10.5.6 plumb y to 8.7 mm, just under
    given: {item: lift-plumb-y, height: 8700, values: [-8.72]}
    expect: {10.5.6/plumb-y: fail}
  - name: 10.5.6 plumb y to 10 mm, on both limits
    given: {item: lift-plumb-y, height: 12000, values: [-10, 10]}
    expect: {10.5.6/plumb-y: pass}
  - name: 10.5.6 plumb y to 10 mm, just over
    given: {item: lift-plumb-y, height: 12000, values: [10.02]}
    expect: {10.5.6/plumb-y: fail}
  - name: 10.5.6 plumb y to 10 mm, just under
    given: {item: lift-plumb-y, height: 12000, values: [-10.02]}
    expect: {10.5.6/plumb-y: fail}
  - name: 10.5.6 the least sample
    given: {item: wall-axis, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.5.6/sample: pass 1}
  - name: 10.5.6 under a tenth of the lot
    given: {item: wall-axis, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.5.6/sample: fail 1.25}
