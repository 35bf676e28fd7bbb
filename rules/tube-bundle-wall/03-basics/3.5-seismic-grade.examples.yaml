format: 1
from: ../example-design.yaml
examples:
  - name: 3.5.2-a between the printed bands
    given: {system: frame-wall, height: 24.5 m}
    expect: {grade_frame: 3, grade_wall: 3}
  - name: 3.5.2-b intensity 9
    given: {system: frame-wall, intensity: 9, height: 60 m}
    expect: {grade_frame: 1, grade_wall: 1}
  - name: 3.5.2-c a low wall structure
    given: {intensity: 8(0.20g), height: 21 m}
    expect: {grade_wall: 2, 3.5.2/walls: manual E4, 3.5.2/frame: not-applicable}
  - name: 3.5.2-d frame-core
    given: {system: frame-core, intensity: 6, height: 160 m}
    expect: {grade_frame: 3, grade_wall: 3}
  - name: 3.5.2 category B
    given: {category: B}
    expect: {grade_wall: 2}
  - name: 3.5.2 category B at intensity 9
    given: {category: B, intensity: 9}
    expect: {3.5.2/walls: outside-scope}
  - name: 3.5.2 twice the seismic action
    given: {W1: {doubledSeismic: true}}
    expect: {W1: {grade: 4}}
  - name: 3.5.2 which relaxes nothing at intensity 6
    given: {intensity: 6, category: B, W1: {doubledSeismic: true}}
    expect: {W1: {grade: 3}}
  - name: 3.5.2-deep the second basement
    given: {intensity: 8(0.20g), 1: {basement: true}, 2: {basement: true}}
    expect: {W1: {grade: 2, detailing_grade: 3}}
  - name: 3.5.2 never below grade 4
    like: 3.5.2-deep
    given: {intensity: 6}
    expect: {W1: {detailing_grade: 4}}
  - name: 3.5.2 a stricter grade that the design chooses is checked
    given: {building: {seismicGrade: 1}}
    expect: {building: {grade_wall: 1, 3.5.2/walls: manual no-caution}, W1: {grade: 1, n_limit: 0.5}}
  - name: 3.5.2 a laxer one is not
    given: {building: {system: frame-core, seismicGrade: 4, frameSeismicGrade: 4}}
    expect: {building: {grade_wall: 3, 3.5.2/walls: manual caution, 3.5.2/frame: manual caution}, W1: {grade: 3}}
  - name: 3.5.2 the grades of the table raise no doubt
    given: {building: {system: frame-core, seismicGrade: 3, frameSeismicGrade: 3}}
    expect: {building: {3.5.2/walls: manual no-caution, 3.5.2/frame: manual no-caution}}
  - name: 3.5.2 in a mixed structure the stated grade may be that of the concrete walls
    given: {building: {system: mixed, seismicGrade: 2}}
    expect: {W1: {grade: 3}}
  - name: 3.5.2 a weak frame raises the grade of the table, not one already chosen above it
    given: {building: {system: frame-core, seismicGrade: 2}}
    pin: {building: {weak_frame: true}}
    expect: {W1: {detailing_grade: 2}}
