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
    given: {displacementRatio: 1.2, driftRatio: 1.55, seismicDrift: 1/1100}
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
  - name: 4.1.2 JGJ 3 makes the limit binding in a tall building
    subject: 3
    given: {displacementRatio: 1.7, driftRatio: 1.7, seismicDrift: 1/500}
    expect: {4.1.2/torsion: fail 1.13333 shall}
  - name: 4.1.2 one ratio is enough to fail
    subject: 3
    given: {displacementRatio: 1.65}
    expect: {4.1.2/torsion: fail}
  - name: 4.1.2 a small drift allows 1.6
    subject: 3
    given: {displacementRatio: 1.6, driftRatio: 1.2, seismicDrift: 1/1125}
    expect: {4.1.2/torsion: pass 1 R5}
  - name: 4.1.2 the relief turns on the drift
    subject: 3
    given: {displacementRatio: 1.55, driftRatio: 1.2}
    expect: {4.1.2/torsion: needs-data}
  - name: 4.1.2 a low building is only advised
    subject: 3
    given: {displacementRatio: 1.55, driftRatio: 1.2, building: {height: 12}, 5..18: null}
    expect: {4.1.2/torsion-low-rise: fail should, 4.1.2/torsion: none}
  - name: 4.1.2 a low building on the limit
    subject: 3
    given: {displacementRatio: 1.5, driftRatio: 1.2, building: {height: 12}, 5..18: null}
    expect: {4.1.2/torsion-low-rise: pass 1}
  - name: 4.1.2 a stair head may twist, and is no yardstick for the storey under it
    subject: 4
    given: {displacementRatio: 1.9, building: {height: 9}, 5..18: null}
    expect: {4.1.2/torsion-low-rise: not-applicable, 3: {4.1.2/capacity: not-applicable}}
  - name: 4.1.2 the capacities overrule a stated ratio
    subject: 1
    given: {shearCapacityRatio: 1, shearCapacityX: 6000, shearCapacityY: 9000, 2: {shearCapacityX: 10000, shearCapacityY: 9000}}
    expect: {4.1.2/capacity: fail 1.08333 caution}
  - name: 4.1.4/main-steel a base high up may stand on a transfer frame
    subject: F1
    given: {1: {basement: true}, W1: {storey: 3}}
    expect: {4.1.4/main-steel: needs-data}
  - name: 4.1.6/links a weld shows that they are welded
    subject: W1/links
    given: {welded: null, weld: all-round}
    expect: {4.1.6/links: pass}
