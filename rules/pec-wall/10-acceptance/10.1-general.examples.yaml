format: 1
from: ../example-design.yaml
subject: I1
examples:
  - name: 10.1.5/share on the limit
    given: {deviations: [1, -2, 5, 3, 7]}
    expect: {10.1.5/share: pass 1}
  - name: 10.1.5/share not met
    given: {deviations: [1, 2, -6, 7]}
    expect: {10.1.5/share: fail}
  - name: 10.1.5/worst on the limit
    given: {deviations: [1, -7.5, 2]}
    expect: {10.1.5/worst: pass 1}
  - name: 10.1.5-a steel work
    given: {item: piece-steel, lowerTolerance: -5, upperTolerance: 5, deviations: [1, 2, 2, 3, 3, 4, 4, 5, 5, 7]}
    expect: {share_within: 0.9, 10.1.5/share: pass 0.88889, 10.1.5/worst: fail 1.1667 E46}
  - name: 10.1.8 on the limit
    subject: I5
    given: {thicknesses: [22, 20, 23]}
    expect: {10.1.8: pass 1}
  - name: 10.1.8 not met
    subject: I5
    given: {thicknesses: [22, 19, 23]}
    expect: {10.1.8: fail}
  - name: 10.1.8/records fully described
    subject: building
    expect: {10.1.8/records: none}
  - name: 10.1.8/records needs data
    subject: building
    given: {I5: null}
    expect: {10.1.8/records: needs-data}
