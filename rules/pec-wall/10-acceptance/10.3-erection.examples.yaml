format: 1
from: ../example-design.yaml
subject: I1
given: {item: axis}
examples:
  - name: 10.3.4/strength on the limit
    subject: I4
    given: {strengths: [44, 40]}
    expect: {10.3.4/strength: pass 1}
  - name: 10.3.4/strength not met
    subject: I4
    given: {strengths: [44, 39]}
    expect: {10.3.4/strength: fail}
  - name: 10.3.4/specimens on the limit
    subject: I4
    given: {specimenSets: [1, 2, 1]}
    expect: {10.3.4/specimens: pass 1}
  - name: 10.3.4/specimens not met
    subject: I4
    given: {specimenSets: [1, 0, 1]}
    expect: {10.3.4/specimens: fail}
  - name: 10.3.7/sample-share on the limit
    expect: {10.3.7/sample-share: pass 1}
  - name: 10.3.7/sample-share not met
    given: {lotSize: 31}
    expect: {10.3.7/sample-share: fail}
  - name: 10.3.7/sample-count on the limit
    expect: {10.3.7/sample-count: pass 1}
  - name: 10.3.7/sample-count not met
    given: {sampled: 2, lotSize: 10}
    expect: {10.3.7/sample-count: fail}
  - name: 10.3.8/axis on the limit
    given: {deviations: [5, 0, 1]}
    expect: {10.3.8/axis: pass 1 no-caution}
  - name: 10.3.8/axis not met
    given: {deviations: [6, 0, 1]}
    expect: {10.3.8/axis: fail caution}
  - name: 10.3.8/level on the limit
    given: {item: level, deviations: [-5, 0, 1]}
    expect: {10.3.8/level: pass 1}
  - name: 10.3.8/level not met
    given: {item: level, deviations: [-6, 0, 1]}
    expect: {10.3.8/level: fail}
  - name: 10.3.8/plumb on the limit
    given: {item: plumb, pieceHeight: 3000, deviations: [3, 0, 1]}
    expect: {10.3.8/plumb: pass 1}
  - name: 10.3.8/plumb-tall on the limit
    given: {item: plumb, pieceHeight: 6100, deviations: [6.1, 0, 1]}
    expect: {10.3.8/plumb-tall: pass 1}
  - name: 10.3.8/plumb-tall not met
    given: {item: plumb, pieceHeight: 12000, deviations: [-11, 0, 1]}
    expect: {10.3.8/plumb-tall: fail 1.1}
  - name: 10.3.8-a out of plumb
    given: {item: plumb, pieceHeight: 5800, sampled: 1, deviations: [5.5]}
    expect: {plumb_limit: 5 mm, 10.3.8/plumb: fail 1.1 E48}
  - name: 10.3.8 a full sample
    given: {sampled: 10, deviations: [1, 2, 3, 4, 0, 1, 2, 3, 4, 0]}
    expect: {10.3.8/sample-points: pass 1, 10.3.8/sample-pieces: pass 1}
  - name: 10.3.8 too small a sample
    expect: {10.3.8/sample-points: fail, 10.3.8/sample-pieces: fail}
  - name: 10.3.8/records fully described
    subject: building
    given: {I6: {type: measurement, item: level}, I7: {type: measurement, item: plumb}}
    expect: {10.3.8/records: none}
  - name: 10.3.8/records needs data
    subject: building
    expect: {10.3.8/records: needs-data}
  - name: 10.3.8/records needs data (2)
    subject: building
    given: {I6: {type: measurement, item: level}}
    expect: {10.3.8/records: needs-data}
  - name: 10.3.8 one point in ten is out, and the lot stands
    given: {sampled: 10, deviations: [1, 2, 3, 1, 2, 3, 1, 2, 3, 5.5]}
    expect: {10.1.5/share: pass, 10.1.5/worst: pass, 10.3.8/axis: fail should}
