format: 1
from: example-design.yaml
subject: Pour
examples:
  - name: 10.4.1 concrete is poured from the top, met
    given: {method: from-top}
    expect: {10.4.1/from-top: pass}
  - name: 10.4.1 concrete is poured from the top, not met
    given: {method: other}
    expect: {10.4.1/from-top: fail}
  - name: 10.4.1 concrete is not pumped upwards, met
    given: {method: other}
    expect: {10.4.1/not-pumped-up: pass}
  - name: 10.4.1 concrete is not pumped upwards, not met
    given: {method: pumped-up}
    expect: {10.4.1/not-pumped-up: fail}
  - name: 10.4.2 thin wall has self-compacting concrete, met
    given: {infill: self-compacting}
    expect: {10.4.2/thin-wall: pass}
  - name: 10.4.2 thin wall has self-compacting concrete, not met
    given: {infill: ordinary}
    expect: {10.4.2/thin-wall: fail}
  - name: 10.4.2 size of the aggregate, on the limit
    given: {aggregate: 20}
    expect: {10.4.2/aggregate: pass 1}
  - name: 10.4.2 size of the aggregate, beyond the limit
    given: {aggregate: 20.4}
    expect: {10.4.2/aggregate: fail}
  - name: 10.4.2 thick wall has self-compacting concrete too, met
    given: {wallThickness: 200, infill: self-compacting}
    expect: {10.4.2/thick-wall: pass}
  - name: 10.4.2 thick wall has self-compacting concrete too, not met
    given: {wallThickness: 200, infill: ordinary}
    expect: {10.4.2/thick-wall: fail}
  - name: 10.4.2 ordinary concrete is vibrated, met
    given: {infill: ordinary, vibrated: true}
    expect: {10.4.2/vibrated: pass}
  - name: 10.4.2 ordinary concrete is vibrated, not met
    given: {infill: ordinary, vibrated: false}
    expect: {10.4.2/vibrated: fail}
  - name: 10.4.2 height poured at once, on the limit
    given: {height: 9}
    expect: {10.4.2/height: pass 1}
  - name: 10.4.2 height poured at once, beyond the limit
    given: {height: 9.18, bulgingPrevented: false}
    expect: {10.4.2/height: fail}
  - name: 10.4.2 distance of the concrete below the top, on the limit
    given: {belowTop: 300}
    expect: {10.4.2/below-top: pass 1}
  - name: 10.4.2 distance of the concrete below the top, beyond the limit
    given: {belowTop: 294}
    expect: {10.4.2/below-top: fail}
  - name: 10.4.2 distance of the concrete below the top, on the limit (2)
    given: {belowTop: 500}
    expect: {10.4.2/below-top: pass 1}
  - name: 10.4.2 distance of the concrete below the top, beyond the limit (2)
    given: {belowTop: 510}
    expect: {10.4.2/below-top: fail}
  - name: 10.4.2 top lift is checked for settlement, met
    given: {lastLift: true, settlementMadeGood: true}
    expect: {10.4.2/settlement: pass}
  - name: 10.4.2 top lift is checked for settlement, not met
    given: {lastLift: true, settlementMadeGood: false}
    expect: {10.4.2/settlement: fail}
  - name: 10.4.3 splice weld lies above the construction joint, on the limit
    given: {belowTop: 300}
    expect: {10.4.3: pass 1}
  - name: 10.4.3 splice weld lies above the construction joint, beyond the limit
    given: {belowTop: 294}
    expect: {10.4.3: fail}
  - name: 10.4.4 each lift and mix is sampled, on the limit
    given: {samples: 1}
    expect: {10.4.4/each-lift: pass 1}
  - name: 10.4.4 each lift and mix is sampled, beyond the limit
    given: {samples: 0}
    expect: {10.4.4/each-lift: fail}
  - name: 10.4.4 each 100 m³ is sampled, met
    expect: {10.4.4/by-volume: pass 1}
  - name: 10.4.4 each 100 m³ is sampled, not met
    given: {volume: 301}
    expect: {10.4.4/by-volume: fail}
  - name: 10.4.4 each sample has a standard-cured set, on the limit
    given: {standardSets: 3}
    expect: {10.4.4/sets: pass 1}
  - name: 10.4.4 each sample has a standard-cured set, beyond the limit
    given: {standardSets: 2}
    expect: {10.4.4/sets: fail}
  - name: 10.4.2 measures against bulging that are not stated are asked for
    subject: Pour
    given: {height: 9.18}
    expect: {10.4.2/height: needs-data}
  - name: 10.4.2 no wall is as thick as the record says
    subject: Pour
    design: {storeys: [{id: F1}], members: [{id: W, type: wall, storey: F1, thickness: 150}]}
    given: {wallThickness: 250, infill: ordinary}
    expect: {10.4.2/thin-wall: fail caution}
  - name: 10.4.1 composite walls cannot declare their pours away
    subject: building
    design: {none: [pour], storeys: [{id: F1}], members: [{id: W, type: wall, storey: F1}]}
    given: {Pour: null}
    expect: {10.4.1/described: needs-data}
  - name: 10.4.2 a lift of the thicker walls alone
    subject: Pour
    design: {storeys: [{id: F1}], members: [{id: W, type: wall, storey: F1, thickness: 150}, {id: V, type: wall, storey: F1, thickness: 250}]}
    given: {wallThickness: 250}
    expect: {thin: false}
