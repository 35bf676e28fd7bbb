format: 1
from: ../example-design.yaml
subject: building
given: {liveLoadReduced: true, liveReduction2to3: 0.85, liveReduction4to5: 0.70, liveReduction6to8: 0.65, liveReduction9to20: 0.60, liveReductionOver20: 0.55}
examples:
  - name: 55001-4.2.5-a an office reduced as if it were housing
    given: {occupancy: office}
    pin: {floors: 21}
    expect: {55001-4.2.5/2-3: fail caution, 55001-4.2.5/4-5: fail, 55001-4.2.5/6-8: fail, 55001-4.2.5/9-20: fail 1.5, 55001-4.2.5/over-20: fail}
  - name: 55001-4.2.5 housing
    given: {occupancy: residential}
    pin: {floors: 21}
    expect: {55001-4.2.5/2-3: pass 1 no-caution, 55001-4.2.5/4-5: pass 1, 55001-4.2.5/6-8: pass 1, 55001-4.2.5/9-20: pass 1, 55001-4.2.5/over-20: pass 1}
  - name: 55001-4.2.5 four storeys of unknown use
    expect: {55001-4.2.5/2-3: needs-data building.occupancy, 55001-4.2.5/4-5: needs-data, 55001-4.2.5/6-8: none}
  - name: 55001-4.2.5 bounds decide without the use
    given: {liveReduction2to3: 0.9, liveReduction4to5: 0.6}
    expect: {55001-4.2.5/2-3: pass 1, 55001-4.2.5/4-5: fail 1.1667}
  - name: 55001-4.2.5 another civil use
    given: {occupancy: other, liveReduction2to3: 0.9, liveReduction6to8: 0.6}
    pin: {floors: 6}
    expect: {55001-4.2.5/2-3: pass 1, 55001-4.2.5/4-5: outside-scope, 55001-4.2.5/6-8: fail 1.5, 55001-4.2.5/9-20: none}
  - name: 55001-4.2.5 two storeys
    given: {occupancy: hotel}
    pin: {floors: 2}
    expect: {55001-4.2.5/2-3: pass, 55001-4.2.5/4-5: none}
  - name: 55001-4.2.5 nine storeys
    given: {occupancy: hotel}
    pin: {floors: 9}
    expect: {55001-4.2.5/9-20: pass, 55001-4.2.5/over-20: none}
  - name: 55001-4.2.5 no reduction
    given: {liveLoadReduced: false}
    expect: {55001-4.2.5/2-3: not-applicable}
