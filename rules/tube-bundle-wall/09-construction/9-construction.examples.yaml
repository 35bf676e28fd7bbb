format: 1
from: ../example-design.yaml
subject: P
given:
  building: {infill: self-compacting}
  P: {type: pour, walls: [W1], testedGrade: C40, aggregateSize: 20, slumpFlow: 655, trialPour: true, fromTop: true, freeFall: 9, chute: false, longestPause: 240,
    initialSet: 240, lastLift: false, belowTop: 500, volume: 100, samples: 1, curedSets: 1}
examples:
  - name: 9.1.4 class 2 where the design is silent
    given: {X: {type: part-weld, weldClass: 2, fullPenetration: true}}
    expect: {X: {9.1.4/class: pass, 9.1.4/penetration: pass}, building: {9.1.4/described: none}}
  - name: 9.1.4 class 3 where it is silent
    given: {X: {type: part-weld, weldClass: 3, fullPenetration: false}}
    expect: {X: {9.1.4/class: fail, 9.1.4/penetration: fail}, building: {9.1.4/described: none}}
  - name: 9.1.4 class 2 where it asks for class 1
    given: {X: {type: part-weld, specifiedClass: 1, weldClass: 2}}
    expect: {X: {9.1.4/class: fail}, building: {9.1.4/described: none}}
  - name: 10.3.2 class 2 where the design is silent
    given: {X: {type: part-weld, weldClass: 2, fullPenetration: true}}
    expect: {X: {10.3.2/class: pass, 10.3.2/penetration: pass}, building: {10.3.2/described: none}}
  - name: 10.3.2 class 3 where it is silent
    given: {X: {type: part-weld, weldClass: 3, fullPenetration: false}}
    expect: {X: {10.3.2/class: fail, 10.3.2/penetration: fail}, building: {10.3.2/described: none}}
  - name: 10.3.2 class 2 where it asks for class 1
    given: {X: {type: part-weld, specifiedClass: 1, weldClass: 2}}
    expect: {X: {10.3.2/class: fail}, building: {10.3.2/described: none}}
  - name: 9.2.5 transfers at 80 m
    given: {X: {type: setting-out, fromGround: true, transferInterval: 80}}
    expect: {X: {9.2.5/ground: pass, 9.2.5/transfer: pass 1}}
  - name: 9.2.5 transfers at 50 m
    given: {X: {type: setting-out, fromGround: true, transferInterval: 50}}
    expect: {X: {9.2.5/ground: pass, 9.2.5/transfer: pass 1}}
  - name: 9.2.5 axes from the lift below
    given: {X: {type: setting-out, fromGround: false, transferInterval: 85}}
    expect: {X: {9.2.5/ground: fail, 9.2.5/transfer: fail}}
  - name: 9.3.1 a pour on its upper limits
    expect: {9.3.1/aggregate: pass 1, 9.3.1/flow: pass 1, 9.3.3/pause: pass 1, 9.3.3/level: pass 1, 9.3.5/each-lift: pass 1, 9.3.5/volume: pass 1, 9.3.6/fall: pass 1,
      10.6.2: pass 1, 9.3.1/trial: pass, 9.3.6/from-top: pass, 10.6.1: pass, 10.6.5: pass, 9.3.5/sets: pass 1, 9.3.3/checked: not-applicable}
  - name: 9.3.1 on its lower limits
    given: {slumpFlow: 550, belowTop: 300}
    expect: {9.3.1/flow: pass 1, 9.3.3/level: pass 1, 10.6.5: pass 1}
  - name: 9.3.1 beyond its limits
    given: {testedGrade: C35, aggregateSize: 25, slumpFlow: 680, trialPour: false, fromTop: false, freeFall: 9.5, longestPause: 300, belowTop: 250, samples: 0}
    expect: {9.3.1/aggregate: fail, 9.3.1/flow: fail, 9.3.3/pause: fail, 9.3.3/level: fail, 9.3.5/each-lift: fail, 9.3.5/volume: fail, 9.3.6/fall: fail, 10.6.2: fail,
      9.3.1/trial: fail, 9.3.6/from-top: fail, 10.6.1: fail, 10.6.5: fail}
  - name: 9.3.3 the last lift
    given: {lastLift: true, checkedAfter: 24, settled: true, toppedUp: true}
    expect: {9.3.3/checked: pass 1, 9.3.3/topped-up: pass, 9.3.3/level: not-applicable, 10.6.5: not-applicable}
  - name: 9.3.3 checked early and left sunken
    given: {lastLift: true, checkedAfter: 12, settled: true, toppedUp: false}
    expect: {9.3.3/checked: fail, 9.3.3/topped-up: fail}
  - name: 9.3.5 a large pour
    given: {volume: 250, samples: 2}
    expect: {9.3.5/volume: fail 1.25, 9.3.5/sets: fail 2}
  - name: 9.3.6 a long fall down a chute
    given: {freeFall: 12, chute: true}
    expect: {9.3.6/fall: pass}
  - name: 10.3.1 Q235B at -16 degrees
    given: {X: {type: cold-work, steel: Q235B, temperature: -16}}
    expect: {X: {10.3.1/carbon: pass}}
  - name: 10.3.1 Q235B at -17 degrees
    given: {X: {type: cold-work, steel: Q235B, temperature: -17}}
    expect: {X: {10.3.1/carbon: fail}}
  - name: 10.3.1 Q355B at -12 degrees
    given: {X: {type: cold-work, steel: Q355B, temperature: -12}}
    expect: {X: {10.3.1/low-alloy: pass}}
  - name: 10.3.1 Q355B at -13 degrees
    given: {X: {type: cold-work, steel: Q355B, temperature: -13}}
    expect: {X: {10.3.1/low-alloy: fail}}
  - name: 9.3.3 no record of the last lift
    expect: {building: {9.3.1/described: none, 9.3.3/described: needs-data, 9.2.5/described: needs-data, 10.3.1/described: needs-data, 10.6.1/described: none}}
  - name: 10.6.1 a design grade with no record
    given: {lastLift: true, W2: {type: wall, storey: 2, use: plain, concrete: C60}}
    expect: {10.6.1: pass, building: {10.6.1/described: needs-data, 9.3.3/described: none}}
