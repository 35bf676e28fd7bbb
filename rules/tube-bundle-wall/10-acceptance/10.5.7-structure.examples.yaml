format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: overall-bow}
examples:
  - name: 10.5.7 bow, on both limits
    given: {item: overall-bow, length: 30 m, values: [-20, 20]}
    expect: {10.5.7/bow: pass}
  - name: 10.5.7 bow, just over
    given: {item: overall-bow, length: 30 m, values: [20.02]}
    expect: {10.5.7/bow: fail}
  - name: 10.5.7 bow, just under
    given: {item: overall-bow, length: 30 m, values: [-20.02]}
    expect: {10.5.7/bow: fail}
  - name: 10.5.7 plumb, on both limits
    given: {item: overall-plumb, values: [-44.8, 44.8]}
    expect: {10.5.7/plumb: pass}
  - name: 10.5.7 plumb, just over
    given: {item: overall-plumb, values: [44.82]}
    expect: {10.5.7/plumb: fail}
  - name: 10.5.7 plumb, just under
    given: {item: overall-plumb, values: [-44.82]}
    expect: {10.5.7/plumb: fail}
  - name: 10.5.7 three lines on each face
    given: {item: overall-bow, values: [0, 0, 0, 0, 0, 0], lotSize: 2, sampled: 2}
    expect: {10.5.7/sample: pass 1}
  - name: 10.5.7 a face left out
    given: {item: overall-bow, values: [0, 0, 0, 0, 0, 0], lotSize: 4, sampled: 2}
    expect: {10.5.7/sample: fail 2}
  - name: 10.5.7-a both caps govern
    given: {building: {height: 120}, length: 48 m, values: [22], Q: {type: measurement, item: overall-plumb, values: [52]}}
    expect: {bow_limit: 25 mm, 10.5.7/bow: pass 0.88, Q: {plumb_limit: 50 mm, 10.5.7/plumb: fail 1.04}}
  - name: 10.5.11 top level, on both limits
    given: {item: wall-top-level, values: [-5, 5]}
    expect: {10.5.11/top-level: pass}
  - name: 10.5.11 top level, just over
    given: {item: wall-top-level, values: [5.02]}
    expect: {10.5.11/top-level: fail}
  - name: 10.5.11 top level, just under
    given: {item: wall-top-level, values: [-5.02]}
    expect: {10.5.11/top-level: fail}
  - name: 10.5.11 splice, on both limits
    given: {item: splice-offset, values: [-2, 2]}
    expect: {10.5.11/splice: pass}
  - name: 10.5.11 splice, just over
    given: {item: splice-offset, values: [2.02]}
    expect: {10.5.11/splice: fail}
  - name: 10.5.11 splice, just under
    given: {item: splice-offset, values: [-2.02]}
    expect: {10.5.11/splice: fail}
  - name: 10.5.11 beam slope to 6 mm, on both limits
    given: {item: beam-slope, length: 6000, values: [-6, 6]}
    expect: {10.5.11/beam-slope: pass}
  - name: 10.5.11 beam slope to 6 mm, just over
    given: {item: beam-slope, length: 6000, values: [6.02]}
    expect: {10.5.11/beam-slope: fail}
  - name: 10.5.11 beam slope to 6 mm, just under
    given: {item: beam-slope, length: 6000, values: [-6.02]}
    expect: {10.5.11/beam-slope: fail}
  - name: 10.5.11 beam slope to 10 mm, on both limits
    given: {item: beam-slope, length: 12000, values: [-10, 10]}
    expect: {10.5.11/beam-slope: pass}
  - name: 10.5.11 beam slope to 10 mm, just over
    given: {item: beam-slope, length: 12000, values: [10.02]}
    expect: {10.5.11/beam-slope: fail}
  - name: 10.5.11 beam slope to 10 mm, just under
    given: {item: beam-slope, length: 12000, values: [-10.02]}
    expect: {10.5.11/beam-slope: fail}
  - name: 10.5.11 beam step, on both limits
    given: {item: beam-step, values: [-2, 2]}
    expect: {10.5.11/beam-step: pass}
  - name: 10.5.11 beam step, just over
    given: {item: beam-step, values: [2.02]}
    expect: {10.5.11/beam-step: fail}
  - name: 10.5.11 beam step, just under
    given: {item: beam-step, values: [-2.02]}
    expect: {10.5.11/beam-step: fail}
  - name: 10.5.11 beam plumb, on both limits
    given: {item: beam-plumb, height: 450, values: [-0.9, 0.9]}
    expect: {10.5.11/beam-plumb: pass}
  - name: 10.5.11 beam plumb, just over
    given: {item: beam-plumb, height: 450, values: [0.92]}
    expect: {10.5.11/beam-plumb: fail}
  - name: 10.5.11 beam plumb, just under
    given: {item: beam-plumb, height: 450, values: [-0.92]}
    expect: {10.5.11/beam-plumb: fail}
  - name: 10.5.11 the least sample
    given: {item: wall-top-level, values: [0, 0, 0], lotSize: 20, sampled: 3}
    expect: {10.5.11/sample: pass 1}
  - name: 10.5.11 under a tenth of the lot
    given: {item: wall-top-level, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.5.11/sample: fail 1.25}
  - name: 10.5.11 5 m of beam under deck
    given: {item: beam-slope, deckBeamLength: 5, 1: {floor: truss-deck}}
    expect: {10.5.11/deck-sample: pass 1}
  - name: 10.5.11 4 m of beam under deck
    given: {item: beam-slope, deckBeamLength: 4, 1: {floor: truss-deck}}
    expect: {10.5.11/deck-sample: fail}
  - name: 10.5.12 relative, on both limits
    given: {item: height-relative, lifts: 10, shortening: 12, weldShrinkage: 15, values: [-57, 57]}
    expect: {10.5.12/relative: pass}
  - name: 10.5.12 relative, just over
    given: {item: height-relative, lifts: 10, shortening: 12, weldShrinkage: 15, values: [57.02]}
    expect: {10.5.12/relative: fail}
  - name: 10.5.12 relative, just under
    given: {item: height-relative, lifts: 10, shortening: 12, weldShrinkage: 15, values: [-57.02]}
    expect: {10.5.12/relative: fail}
  - name: 10.5.12 design to 24 mm, on both limits
    given: {item: height-design, building: {height: 24}, values: [-24, 24]}
    expect: {10.5.12/design: pass}
  - name: 10.5.12 design to 24 mm, just over
    given: {item: height-design, building: {height: 24}, values: [24.02]}
    expect: {10.5.12/design: fail}
  - name: 10.5.12 design to 24 mm, just under
    given: {item: height-design, building: {height: 24}, values: [-24.02]}
    expect: {10.5.12/design: fail}
  - name: 10.5.12 design to 30 mm, on both limits
    given: {item: height-design, values: [-30, 30]}
    expect: {10.5.12/design: pass}
  - name: 10.5.12 design to 30 mm, just over
    given: {item: height-design, values: [30.02]}
    expect: {10.5.12/design: fail}
  - name: 10.5.12 design to 30 mm, just under
    given: {item: height-design, values: [-30.02]}
    expect: {10.5.12/design: fail}
  - name: 10.5.12 the least sample
    given: {item: height-relative, values: [0, 0, 0, 0], lotSize: 20, sampled: 4}
    expect: {10.5.12/sample: pass 1}
  - name: 10.5.12 under a tenth of the lot
    given: {item: height-relative, values: [0, 0, 0, 0], lotSize: 50, sampled: 4}
    expect: {10.5.12/sample: fail 1.25}
