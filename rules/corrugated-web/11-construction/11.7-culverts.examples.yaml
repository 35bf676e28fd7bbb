format: 1
from: example-design.yaml
subject: BF
examples:
  - name: 11.7.1 culvert-ring is met
    subject: M1
    given: {item: culvert-ring, length: 6000, deviations: [-120, 120]}
    expect: {11.7.1/culvert-ring: pass 1}
  - name: 11.7.1 culvert-ring is not met
    subject: M1
    given: {item: culvert-ring, length: 6000, deviations: [124.8]}
    expect: {11.7.1/culvert-ring: fail}
  - name: 11.7.1 culvert-ring is not met (2)
    subject: M1
    given: {item: culvert-ring, length: 6000, deviations: [-124.8]}
    expect: {11.7.1/culvert-ring: fail}
  - name: 11.7.1 culvert-wave is met
    subject: M1
    given: {item: culvert-wave, member: U1, deviations: [0.36, -0.36]}
    expect: {11.7.1/culvert-wave: pass 0.989995}
  - name: 11.7.1 culvert-wave is not met
    subject: M1
    given: {item: culvert-wave, member: U1, deviations: [-0.37]}
    expect: {11.7.1/culvert-wave: fail}
  - name: 11.7.1-a shape tolerances of culverts
    subject: M1
    given: {U1: {plateThickness: 6 mm}, deviations: [0.7 mm], item: culvert-wave, member: U1}
    pin: {U1: {s: 480 mm}}
    expect: {11.7.1/culvert-wave: pass 0.97222, delta_0: 0.72 mm}
  - name: 11.7.1-b shape tolerances of culverts
    subject: M1
    given: {U1: {plateThickness: 15 mm}, deviations: [0.4 mm], item: culvert-wave, member: U1}
    pin: {U1: {s: 700 mm}}
    expect: {11.7.1/culvert-wave: fail 1.1429, delta_0: 0.35 mm}
  - name: 11.7.2 bolt-grade is met
    subject: U1
    given: {boltGrade: 8.8}
    expect: {11.7.2/bolt-grade: pass}
  - name: 11.7.2 bolt-grade is not met
    subject: U1
    given: {boltGrade: 5.6}
    expect: {11.7.2/bolt-grade: fail}
  - name: 11.7.2 no-welding is met
    subject: U1
    given: {weldedAtErection: false}
    expect: {11.7.2/no-welding: pass}
  - name: 11.7.2 no-welding is not met
    subject: U1
    given: {weldedAtErection: true}
    expect: {11.7.2/no-welding: fail}
  - name: 11.7.3 plant-beside is met
    given: {heavyPlantDistance: 2}
    expect: {11.7.3/plant-beside: pass 1}
  - name: 11.7.3 plant-beside is not met
    given: {heavyPlantDistance: 1.9}
    expect: {11.7.3/plant-beside: fail}
  - name: 11.7.3 plant-above is met
    given: {heavyPlantCover: 1000}
    expect: {11.7.3/plant-above: pass 1}
  - name: 11.7.3 plant-above is not met
    given: {heavyPlantCover: 990}
    expect: {11.7.3/plant-above: fail}
  - name: 11.7.3 placing is met
    given: {fillPlacedCrosswise: false}
    expect: {11.7.3/placing: pass}
  - name: 11.7.3 placing is not met
    given: {fillPlacedCrosswise: true}
    expect: {11.7.3/placing: fail}
  - name: 11.7.3 compaction is met
    given: {dynamicCompaction: true, compactionDistance: 21}
    expect: {11.7.3/compaction: pass 0.952381}
  - name: 11.7.3 compaction is not met
    given: {dynamicCompaction: true, compactionDistance: 20}
    expect: {11.7.3/compaction: fail}
