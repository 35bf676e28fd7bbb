format: 1
from: ../example-design.yaml
subject: M
given:
  M: {type: measurement, item: strip-width}
examples:
  - name: 10.2.6 width, on both limits
    given: {item: strip-width, values: [0, 2]}
    expect: {10.2.6/width: pass}
  - name: 10.2.6 width, just over
    given: {item: strip-width, values: [2.02]}
    expect: {10.2.6/width: fail}
  - name: 10.2.6 width, just under
    given: {item: strip-width, values: [-0.02]}
    expect: {10.2.6/width: fail}
  - name: 10.2.6 five places
    given: {item: strip-width, values: [0, 0, 0, 0, 0]}
    expect: {10.2.6/sample: pass 1}
  - name: 10.2.6 four places
    given: {item: strip-width, values: [0, 0, 0, 0]}
    expect: {10.2.6/sample: fail}
  - name: 10.2.8 camber to 6 mm, on both limits
    given: {item: strip-camber, length: 6000, values: [-6, 6]}
    expect: {10.2.8/camber: pass}
  - name: 10.2.8 camber to 6 mm, just over
    given: {item: strip-camber, length: 6000, values: [6.02]}
    expect: {10.2.8/camber: fail}
  - name: 10.2.8 camber to 6 mm, just under
    given: {item: strip-camber, length: 6000, values: [-6.02]}
    expect: {10.2.8/camber: fail}
  - name: 10.2.8 camber to 10 mm, on both limits
    given: {item: strip-camber, length: 12000, values: [-10, 10]}
    expect: {10.2.8/camber: pass}
  - name: 10.2.8 camber to 10 mm, just over
    given: {item: strip-camber, length: 12000, values: [10.02]}
    expect: {10.2.8/camber: fail}
  - name: 10.2.8 camber to 10 mm, just under
    given: {item: strip-camber, length: 12000, values: [-10.02]}
    expect: {10.2.8/camber: fail}
  - name: 10.2.8 three coils at three places
    given: {item: strip-camber, values: [0, 0, 0, 0, 0, 0, 0, 0, 0], lotSize: 12, sampled: 3}
    expect: {10.2.8/sample: pass}
  - name: 10.2.8 too few places
    given: {item: strip-camber, values: [0, 0, 0, 0, 0, 0, 0, 0], lotSize: 12, sampled: 3}
    expect: {10.2.8/sample: fail}
  - name: 10.2.8b sound surfaces
    given: {S: {type: surface-inspection, product: plate, lotSize: 8, sampled: 8, defectDepth: 0.15, negativeTolerance: 0.3, rustGrade: C, laminated: false}}
    expect: {S: {10.2.8b/depth: pass 1, 10.2.8b/sample: pass 1, 10.2.8b/rust: pass, 10.2.8b/edges: pass}, building: {10.2.8b/described: none}}
  - name: 10.2.8b poor surfaces
    given: {S: {type: surface-inspection, product: plate, lotSize: 8, sampled: 7, defectDepth: 0.2, negativeTolerance: 0.3, rustGrade: D, laminated: true}}
    expect: {S: {10.2.8b/depth: fail, 10.2.8b/sample: fail, 10.2.8b/rust: fail, 10.2.8b/edges: fail}}
  - name: 10.2.10 sound surfaces
    given: {S: {type: surface-inspection, product: tube, lotSize: 8, sampled: 8, defectDepth: 0.15, negativeTolerance: 0.3, rustGrade: C, laminated: false}}
    expect: {S: {10.2.10/depth: pass 1, 10.2.10/sample: pass 1, 10.2.10/rust: pass, 10.2.10/edges: pass}, building: {10.2.10/described: none}}
  - name: 10.2.10 poor surfaces
    given: {S: {type: surface-inspection, product: tube, lotSize: 8, sampled: 7, defectDepth: 0.2, negativeTolerance: 0.3, rustGrade: D, laminated: true}}
    expect: {S: {10.2.10/depth: fail, 10.2.10/sample: fail, 10.2.10/rust: fail, 10.2.10/edges: fail}}
