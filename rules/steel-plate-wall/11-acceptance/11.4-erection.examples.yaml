format: 1
from: example-design.yaml
subject: M
examples:
  - name: 11.4.4-a thin-plated composite wall after erection, whose bow limit is 10 mm
    given: {values: [1], P: {type: measurement, item: plumb, height: 3000, values: [2.5]}, T: {type: measurement, item: top-level,
      length: 2400, values: [4]}, B: {type: measurement, item: erected-bow, composite: true, thickness: 6, bowSpan: 3000, values: [8]}}
    expect: {11.4.4/axis: pass 1, P: {11.4.4/plumb: pass 0.83333}, T: {11.4.4/level: pass 0.74074}, B: {11.4.4/thin-bow: pass 0.8}}
  - name: 11.4.4 axis, on the limits
    given: {item: axis, values: [-1, 1]}
    expect: {11.4.4/axis: pass}
  - name: 11.4.4 axis, above
    given: {item: axis, values: [1.01]}
    expect: {11.4.4/axis: fail}
  - name: 11.4.4 axis, below
    given: {item: axis, values: [-1.01]}
    expect: {11.4.4/axis: fail}
  - name: 11.4.4 plumb, on the limits
    given: {item: plumb, height: 3000, values: [-3, 3]}
    expect: {11.4.4/plumb: pass}
  - name: 11.4.4 plumb, above
    given: {item: plumb, height: 3000, values: [3.03]}
    expect: {11.4.4/plumb: fail}
  - name: 11.4.4 plumb, below
    given: {item: plumb, height: 3000, values: [-3.03]}
    expect: {11.4.4/plumb: fail}
  - name: 11.4.4 plumb, on the limits (2)
    given: {item: plumb, height: 12000, values: [-10, 10]}
    expect: {11.4.4/plumb: pass}
  - name: 11.4.4 plumb, above (2)
    given: {item: plumb, height: 12000, values: [10.1]}
    expect: {11.4.4/plumb: fail}
  - name: 11.4.4 plumb, below (2)
    given: {item: plumb, height: 12000, values: [-10.1]}
    expect: {11.4.4/plumb: fail}
  - name: 11.4.4 top level, on the limits
    given: {item: top-level, length: 2400, values: [-5.4, 5.4]}
    expect: {11.4.4/level: pass}
  - name: 11.4.4 top level, above
    given: {item: top-level, length: 2400, values: [5.454]}
    expect: {11.4.4/level: fail}
  - name: 11.4.4 top level, below
    given: {item: top-level, length: 2400, values: [-5.454]}
    expect: {11.4.4/level: fail}
  - name: 11.4.4 top level, on the limits (2)
    given: {item: top-level, length: 8000, values: [-10, 10]}
    expect: {11.4.4/level: pass}
  - name: 11.4.4 top level, above (2)
    given: {item: top-level, length: 8000, values: [10.1]}
    expect: {11.4.4/level: fail}
  - name: 11.4.4 top level, below (2)
    given: {item: top-level, length: 8000, values: [-10.1]}
    expect: {11.4.4/level: fail}
  - name: 11.4.4 erected bow, on the limits
    given: {item: erected-bow, composite: true, thickness: 10, bowSpan: 3000, values: [-3, 3]}
    expect: {11.4.4/bow: pass}
  - name: 11.4.4 erected bow, above
    given: {item: erected-bow, composite: true, thickness: 10, bowSpan: 3000, values: [3.03]}
    expect: {11.4.4/bow: fail}
  - name: 11.4.4 erected bow, below
    given: {item: erected-bow, composite: true, thickness: 10, bowSpan: 3000, values: [-3.03]}
    expect: {11.4.4/bow: fail}
  - name: 11.4.4 erected bow, on the limits (2)
    given: {item: erected-bow, composite: false, bowSpan: 12000, values: [-10, 10]}
    expect: {11.4.4/bow: pass}
  - name: 11.4.4 erected bow, above (2)
    given: {item: erected-bow, composite: false, bowSpan: 12000, values: [10.1]}
    expect: {11.4.4/bow: fail}
  - name: 11.4.4 erected bow, below (2)
    given: {item: erected-bow, composite: false, bowSpan: 12000, values: [-10.1]}
    expect: {11.4.4/bow: fail}
  - name: 11.4.4 erected bow, on the limits (3)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 2400, values: [-8, 8]}
    expect: {11.4.4/thin-bow: pass}
  - name: 11.4.4 erected bow, above (3)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 2400, values: [8.08]}
    expect: {11.4.4/thin-bow: fail}
  - name: 11.4.4 erected bow, below (3)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 2400, values: [-8.08]}
    expect: {11.4.4/thin-bow: fail}
  - name: 11.4.4 erected bow, on the limits (4)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 6000, values: [-10, 10]}
    expect: {11.4.4/thin-bow: pass}
  - name: 11.4.4 erected bow, above (4)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 6000, values: [10.1]}
    expect: {11.4.4/thin-bow: fail}
  - name: 11.4.4 erected bow, below (4)
    given: {item: erected-bow, composite: true, thickness: 6, bowSpan: 6000, values: [-10.1]}
    expect: {11.4.4/thin-bow: fail}
  - name: 11.4.4 sample of the erected walls, on the limit
    given: {lotSize: 10, inspected: 3}
    expect: {11.4.4/sample: pass 1}
  - name: 11.4.4 sample of the erected walls, beyond the limit
    given: {lotSize: 10, inspected: 2}
    expect: {11.4.4/sample: fail}
  - name: 11.4.5-a building exactly 60 m high, whose lean limit is the 30 mm of the lower band
    given: {item: lean, values: [32], B: {type: measurement, item: plan-bow, values: [20]}}
    expect: {11.4.5/lean-low: fail 1.0667, B: {11.4.5/bow: pass 0.625}}
  - name: 11.4.5 lean, on the limits
    given: {item: lean, F2: null, building: {height: 12}, values: [-12, 12]}
    expect: {11.4.5/lean-single: pass}
  - name: 11.4.5 lean, above
    given: {item: lean, F2: null, building: {height: 12}, values: [12.12]}
    expect: {11.4.5/lean-single: fail}
  - name: 11.4.5 lean, below
    given: {item: lean, F2: null, building: {height: 12}, values: [-12.12]}
    expect: {11.4.5/lean-single: fail}
  - name: 11.4.5 lean, on the limits (2)
    given: {item: lean, F2: null, building: {height: 30}, values: [-25, 25]}
    expect: {11.4.5/lean-single: pass}
  - name: 11.4.5 lean, above (2)
    given: {item: lean, F2: null, building: {height: 30}, values: [25.25]}
    expect: {11.4.5/lean-single: fail}
  - name: 11.4.5 lean, below (2)
    given: {item: lean, F2: null, building: {height: 30}, values: [-25.25]}
    expect: {11.4.5/lean-single: fail}
  - name: 11.4.5 lean, on the limits (3)
    given: {item: lean, building: {height: 25}, values: [-20, 20]}
    expect: {11.4.5/lean-low: pass}
  - name: 11.4.5 lean, above (3)
    given: {item: lean, building: {height: 25}, values: [20.2]}
    expect: {11.4.5/lean-low: fail}
  - name: 11.4.5 lean, below (3)
    given: {item: lean, building: {height: 25}, values: [-20.2]}
    expect: {11.4.5/lean-low: fail}
  - name: 11.4.5 lean, on the limits (4)
    given: {item: lean, values: [-30, 30]}
    expect: {11.4.5/lean-low: pass}
  - name: 11.4.5 lean, above (4)
    given: {item: lean, values: [30.3]}
    expect: {11.4.5/lean-low: fail}
  - name: 11.4.5 lean, below (4)
    given: {item: lean, values: [-30.3]}
    expect: {11.4.5/lean-low: fail}
  - name: 11.4.5 lean, on the limits (5)
    given: {item: lean, building: {height: 62.5}, values: [-35, 35]}
    expect: {11.4.5/lean-middle: pass}
  - name: 11.4.5 lean, above (5)
    given: {item: lean, building: {height: 62.5}, values: [35.35]}
    expect: {11.4.5/lean-middle: fail}
  - name: 11.4.5 lean, below (5)
    given: {item: lean, building: {height: 62.5}, values: [-35.35]}
    expect: {11.4.5/lean-middle: fail}
  - name: 11.4.5 lean, on the limits (6)
    given: {item: lean, building: {height: 100}, values: [-50, 50]}
    expect: {11.4.5/lean-middle: pass}
  - name: 11.4.5 lean, above (6)
    given: {item: lean, building: {height: 100}, values: [50.5]}
    expect: {11.4.5/lean-middle: fail}
  - name: 11.4.5 lean, below (6)
    given: {item: lean, building: {height: 100}, values: [-50.5]}
    expect: {11.4.5/lean-middle: fail}
  - name: 11.4.5 lean, on the limits (7)
    given: {item: lean, building: {height: 105}, values: [-52, 52]}
    expect: {11.4.5/lean-high: pass}
  - name: 11.4.5 lean, above (7)
    given: {item: lean, building: {height: 105}, values: [52.52]}
    expect: {11.4.5/lean-high: fail}
  - name: 11.4.5 lean, below (7)
    given: {item: lean, building: {height: 105}, values: [-52.52]}
    expect: {11.4.5/lean-high: fail}
  - name: 11.4.5 lean, on the limits (8)
    given: {item: lean, building: {height: 200}, values: [-80, 80]}
    expect: {11.4.5/lean-high: pass}
  - name: 11.4.5 lean, above (8)
    given: {item: lean, building: {height: 200}, values: [80.8]}
    expect: {11.4.5/lean-high: fail}
  - name: 11.4.5 lean, below (8)
    given: {item: lean, building: {height: 200}, values: [-80.8]}
    expect: {11.4.5/lean-high: fail}
  - name: 11.4.5 plan bow, on the limits
    given: {item: plan-bow, values: [-32, 32]}
    expect: {11.4.5/bow: pass}
  - name: 11.4.5 plan bow, above
    given: {item: plan-bow, values: [32.32]}
    expect: {11.4.5/bow: fail}
  - name: 11.4.5 plan bow, below
    given: {item: plan-bow, values: [-32.32]}
    expect: {11.4.5/bow: fail}
  - name: 11.4.5 plan bow, on the limits (2)
    given: {item: plan-bow, building: {length: 90}, values: [-50, 50]}
    expect: {11.4.5/bow: pass}
  - name: 11.4.5 plan bow, above (2)
    given: {item: plan-bow, building: {length: 90}, values: [50.5]}
    expect: {11.4.5/bow: fail}
  - name: 11.4.5 plan bow, below (2)
    given: {item: plan-bow, building: {length: 90}, values: [-50.5]}
    expect: {11.4.5/bow: fail}
  - name: 11.4.9 height by relative levels, on the limits
    given: {item: height-by-relative-levels, liftTolerances: [4, 4], liftShortenings: [1, 0.5], weldShrinkages: [2, 2], values: [-13.5, 13.5]}
    expect: {11.4.9/relative: pass}
  - name: 11.4.9 height by relative levels, above
    given: {item: height-by-relative-levels, liftTolerances: [4, 4], liftShortenings: [1, 0.5], weldShrinkages: [2, 2], values: [13.635]}
    expect: {11.4.9/relative: fail}
  - name: 11.4.9 height by relative levels, below
    given: {item: height-by-relative-levels, liftTolerances: [4, 4], liftShortenings: [1, 0.5], weldShrinkages: [2, 2], values: [-13.635]}
    expect: {11.4.9/relative: fail}
  - name: 11.4.9 height by design levels, on the limits
    given: {item: height-by-design-levels, F2: null, building: {height: 12}, values: [-12, 12]}
    expect: {11.4.9/single: pass}
  - name: 11.4.9 height by design levels, above
    given: {item: height-by-design-levels, F2: null, building: {height: 12}, values: [12.12]}
    expect: {11.4.9/single: fail}
  - name: 11.4.9 height by design levels, below
    given: {item: height-by-design-levels, F2: null, building: {height: 12}, values: [-12.12]}
    expect: {11.4.9/single: fail}
  - name: 11.4.9 height by design levels, on the limits (2)
    given: {item: height-by-design-levels, F2: null, building: {height: 30}, values: [-20, 20]}
    expect: {11.4.9/single: pass}
  - name: 11.4.9 height by design levels, above (2)
    given: {item: height-by-design-levels, F2: null, building: {height: 30}, values: [20.2]}
    expect: {11.4.9/single: fail}
  - name: 11.4.9 height by design levels, below (2)
    given: {item: height-by-design-levels, F2: null, building: {height: 30}, values: [-20.2]}
    expect: {11.4.9/single: fail}
  - name: 11.4.9 height by design levels, on the limits (3)
    given: {item: height-by-design-levels, building: {height: 25}, values: [-25, 25]}
    expect: {11.4.9/low: pass}
  - name: 11.4.9 height by design levels, above (3)
    given: {item: height-by-design-levels, building: {height: 25}, values: [25.25]}
    expect: {11.4.9/low: fail}
  - name: 11.4.9 height by design levels, below (3)
    given: {item: height-by-design-levels, building: {height: 25}, values: [-25.25]}
    expect: {11.4.9/low: fail}
  - name: 11.4.9 height by design levels, on the limits (4)
    given: {item: height-by-design-levels, values: [-30, 30]}
    expect: {11.4.9/low: pass}
  - name: 11.4.9 height by design levels, above (4)
    given: {item: height-by-design-levels, values: [30.3]}
    expect: {11.4.9/low: fail}
  - name: 11.4.9 height by design levels, below (4)
    given: {item: height-by-design-levels, values: [-30.3]}
    expect: {11.4.9/low: fail}
  - name: 11.4.9 height by design levels, on the limits (5)
    given: {item: height-by-design-levels, building: {height: 80}, values: [-50, 50]}
    expect: {11.4.9/middle: pass}
  - name: 11.4.9 height by design levels, above (5)
    given: {item: height-by-design-levels, building: {height: 80}, values: [50.5]}
    expect: {11.4.9/middle: fail}
  - name: 11.4.9 height by design levels, below (5)
    given: {item: height-by-design-levels, building: {height: 80}, values: [-50.5]}
    expect: {11.4.9/middle: fail}
  - name: 11.4.9 height by design levels, on the limits (6)
    given: {item: height-by-design-levels, building: {height: 120}, values: [-100, 100]}
    expect: {11.4.9/high: pass}
  - name: 11.4.9 height by design levels, above (6)
    given: {item: height-by-design-levels, building: {height: 120}, values: [101]}
    expect: {11.4.9/high: fail}
  - name: 11.4.9 height by design levels, below (6)
    given: {item: height-by-design-levels, building: {height: 120}, values: [-101]}
    expect: {11.4.9/high: fail}
  - name: 11.4.9 lift top, on the limits
    given: {item: lift-top, values: [-5, 5]}
    expect: {11.4.9/lift: pass}
  - name: 11.4.9 lift top, above
    given: {item: lift-top, values: [5.05]}
    expect: {11.4.9/lift: fail}
  - name: 11.4.9 lift top, below
    given: {item: lift-top, values: [-5.05]}
    expect: {11.4.9/lift: fail}
  - name: 11.4.9 lines of walls whose height is measured, on the limit
    given: {item: lift-top, lotSize: 10, inspected: 4}
    expect: {11.4.9/sample: pass 1}
  - name: 11.4.9 lines of walls whose height is measured, beyond the limit
    given: {item: lift-top, lotSize: 10, inspected: 3}
    expect: {11.4.9/sample: fail}
  - name: 11.4.5 no bow is measured
    subject: M
    given: {item: plan-bow, values: []}
    expect: {11.4.5/bow: needs-data}
  - name: 11.4.4 a building of plate walls has no composite member
    subject: M
    given: {item: erected-bow, composite: true, thickness: 6, P: {type: unstiffened-wall, storey: F1}}
    expect: {thin_composite: false}
  - name: 11.4.5 a stair head makes no second storey
    subject: building
    given: {height: 3}
    expect: {height_band: single}
