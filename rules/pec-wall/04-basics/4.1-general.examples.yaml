format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 4.1.2/period-ratio on the limit
    given: {torsionPeriod: 1.8, periodX: 2}
    expect: {4.1.2/period-ratio: pass 1}
  - name: 4.1.2/period-ratio not met
    given: {torsionPeriod: 1.9, periodX: 2}
    expect: {4.1.2/period-ratio: fail}
  - name: 4.1.2/torsion on the limit
    subject: 1
    given: {displacementRatio: 1.5, driftRatio: 1.2}
    expect: {4.1.2/torsion: pass 1}
  - name: 4.1.2/torsion not met
    subject: 1
    given: {displacementRatio: 1.2, driftRatio: 1.55}
    expect: {4.1.2/torsion: fail}
  - name: 4.1.2/capacity on the limit
    subject: 1
    given: {shearCapacityRatio: 0.65}
    expect: {4.1.2/capacity: pass 1}
  - name: 4.1.2/capacity not met
    subject: 1
    given: {shearCapacityRatio: 0.6}
    expect: {4.1.2/capacity: fail}
  - name: 4.1.3 met
    subject: J1
    expect: {4.1.3: pass}
  - name: 4.1.3 not met
    subject: J1
    given: {beam: reinforced-concrete}
    expect: {4.1.3: fail}
  - name: 4.1.4/foundation met
    given: {1: {basement: true}, wallsReachFoundation: true}
    expect: {4.1.4/foundation: pass}
  - name: 4.1.4/foundation not met
    given: {1: {basement: true}, wallsReachFoundation: false}
    expect: {4.1.4/foundation: fail}
  - name: 4.1.4/main-steel met
    subject: F1
    given: {1: {basement: true}}
    expect: {4.1.4/main-steel: pass}
  - name: 4.1.4/main-steel not met
    subject: F1
    given: {1: {basement: true}, W1: {storey: 2}, building: {transferFrames: true}}
    expect: {4.1.4/main-steel: fail}
  - name: 4.1.4/main-steel not applicable
    subject: F1
    given: {1: {basement: true}, W1: {storey: 3}, building: {transferFrames: true}}
    expect: {4.1.4/main-steel: not-applicable}
  - name: 4.1.4/described no wall goes down
    given: {1: {basement: true}, W1: {storey: 2}, W2: {storey: 2}}
    expect: {4.1.4/described: needs-data}
  - name: 4.1.4/described as many walls below as above
    given: {1: {basement: true}, W1: {storey: 2}}
    expect: {4.1.4/described: none}
  - name: 4.1.6/links met
    subject: W1/links
    expect: {4.1.6/links: pass}
  - name: 4.1.6/links not met
    subject: W1/links
    given: {form: none}
    expect: {4.1.6/links: fail}
  - name: 4.1.6/links not met (2)
    subject: W1/links
    given: {welded: false}
    expect: {4.1.6/links: fail}
  - name: 4.1.6/precast met
    subject: building/fabrication
    given: {castingPlace: factory}
    expect: {4.1.6/precast: pass}
  - name: 4.1.6/precast not met
    subject: building/fabrication
    given: {castingPlace: site-yard}
    expect: {4.1.6/precast: fail}
