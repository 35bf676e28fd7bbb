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
