format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 3.2.2 steel grade, met
    subject: P1
    expect: {3.2.2/grade: pass}
  - name: 3.2.2 steel grade, not met
    subject: P1
    given: {steel: Q345B}
    expect: {3.2.2/grade: fail}
  - name: 3.2.2 steel is of class B or better, met
    subject: P1
    expect: {3.2.2/quality: pass}
  - name: 3.2.2 steel is of class B or better, not met
    subject: P1
    given: {steel: Q235A}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 steel is of class B or better, lacks data
    subject: P1
    given: {steel: Q235}
    expect: {3.2.2/quality: needs-data}
  - name: 3.2.3 cold-formed tubes are of class I, met
    subject: building
    given: {tubeClass: I}
    expect: {3.2.3: pass}
  - name: 3.2.3 cold-formed tubes are of class I, not met
    subject: building
    given: {tubeClass: II}
    expect: {3.2.3: fail}
  - name: 3.2.5 infill is C30 or stronger, met
    given: {concrete: C30}
    expect: {3.2.5/least: pass}
  - name: 3.2.5 infill is C30 or stronger, not met
    given: {concrete: C25}
    expect: {3.2.5/least: fail}
  - name: 3.2.5 infill is no stronger than C80, met
    given: {concrete: C80}
    expect: {3.2.5/most: pass caution}
  - name: 3.2.5 infill is no stronger than C80, met (2)
    given: {concrete: C50}
    expect: {3.2.5/most: pass no-caution}
  - name: 3.2.5 infill is no stronger than C80, met (3)
    given: {concrete: C45, steel: Q235B}
    expect: {3.2.5/most: pass caution}
  - name: 3.2.5 infill is no stronger than C80, not met
    given: {concrete: C85}
    expect: {3.2.5/most: fail}
  - name: 3.2.5 infill is C30 or stronger, not met (2)
    subject: building
    given: {K1: {type: column, storey: F1, concrete: C25}}
    expect: {K1: {3.2.5/least: fail, 3.2.5/most: pass}}
  - name: 3.2.2 a boundary beam below class B
    subject: U/topBeam
    given: {U: {type: unstiffened-wall, storey: F1, steel: Q235B, topBeam: {steel: Q235A}}}
    expect: {3.2.2/quality: fail, 3.2.2/grade: pass}
  - name: 3.2.2 a tube below class B beside a sound stiffener
    subject: U/c
    given: {U: {type: unstiffened-wall, storey: F1, steel: Q235B, columns: [{id: c, section: tube, steel: Q355B, tubeSteel: Q235A}]}}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 a link beam below class B
    subject: U/d
    given: {U: {type: unstiffened-wall, storey: F1, steel: Q235B, doors: [{id: d, steel: Q235A}]}}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 a fish plate below class B
    subject: J
    given: {J: {type: plate-wall-joint, wall: P1, edge: beam, fishPlateSteel: Q235A}}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 end sections below class B
    subject: B
    given: {B: {type: wall-base, wall: W1, kind: anchor-bars, plateSteel: Q355B, endSectionSteel: Q235A}}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 an embedded base that names its plate
    subject: B
    given: {B: {type: wall-base, wall: W1, kind: embedded, plateSteel: Q235A}}
    expect: {3.2.2/quality: fail}
  - name: 3.2.2 stiffeners of the wall's steel do not repeat its fault
    subject: P1
    given: {steel: Q235A, verticalStiffeners: {count: 1}}
    expect: {3.2.2/quality: fail, P1/verticalStiffeners: {3.2.2/quality: not-applicable}}
  - name: 3.2.2 an anchor-bar base must name its plate
    subject: B
    given: {B: {type: wall-base, wall: W1, kind: anchor-bars}}
    expect: {3.2.2/quality: needs-data}
  - name: 3.2.2 end sections that name no steel
    subject: B
    given: {B: {type: wall-base, wall: W1, kind: anchor-bars, plateSteel: Q355B, endSectionArea: 4500}}
    expect: {3.2.2/quality: needs-data}
