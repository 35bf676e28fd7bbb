format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.1.1 every storey up to the main roof, no finding
    given: {height: 13.5}
    expect: {3.1.1/storeys: none}
  - name: 3.1.1 every storey up to the main roof, lacks data
    given: {height: 13.6}
    expect: {3.1.1/storeys: needs-data}
  - name: 3.1.1 the walls of the system, no finding
    expect: {3.1.1/walls: none}
  - name: 3.1.1 the walls of the system, no finding (2)
    given: {system: frame-plate-wall}
    expect: {3.1.1/walls: none}
  - name: 3.1.1 the walls of the system, lacks data
    given: {W1: null}
    expect: {3.1.1/walls: needs-data}
  - name: 3.1.1 the system fits its walls, outside the standard
    given: {system: frame-plate-wall}
    expect: {3.1.1/system: outside-scope}
  - name: 3.1.1 the walls of this storey, lacks data
    subject: F2
    expect: {3.1.1/storey-walls: needs-data}
  - name: 3.1.1 the walls of this storey, no finding
    subject: F2
    given: {W1: {storey: F2}}
    expect: {3.1.1/storey-walls: none}
  - name: 3.1.3-a frame with composite walls (merged cell), intensity 8, exactly on the limit
    given: {system: frame-composite-wall, height: 160, intensity: 8(0.20g)}
    expect: {H_max: 160 m, 3.1.3: pass 1}
  - name: 3.1.3 greatest height, not met
    given: {height: 201}
    expect: {3.1.3: fail 1.005}
  - name: 3.1.3 greatest height, outside the standard
    given: {intensity: 7(0.15g)}
    expect: {3.1.3: outside-scope}
  - name: 3.1.3 greatest height, met
    given: {system: frame-plate-wall, height: 240}
    expect: {3.1.3: pass 1}
  - name: 3.1.3 greatest height, met (2)
    given: {system: frame-composite-wall-core, height: 250, intensity: 6}
    expect: {3.1.3: pass 1}
  - name: 3.1.3 greatest height of category A, one degree up, on the limit
    given: {category: A, height: 160}
    expect: {3.1.3/category-A: pass 1}
  - name: 3.1.3 greatest height of category A, one degree up, beyond the limit
    given: {category: A, height: 163.2}
    expect: {3.1.3/category-A: fail}
  - name: 3.1.3 greatest height of category A, one degree up, outside the standard
    given: {category: A, intensity: 8(0.20g)}
    expect: {3.1.3/category-A: outside-scope}
  - name: 3.1.4 height over width, on the limit
    given: {height: 140}
    expect: {3.1.4: pass 1}
  - name: 3.1.4 height over width, beyond the limit
    given: {height: 142.8}
    expect: {3.1.4: fail}
  - name: 3.1.4 height over width, met
    given: {height: 135, podiumHeight: 15, intensity: 8(0.20g)}
    expect: {3.1.4: pass 1}
  - name: 3.1.1 two storeys above the roof
    given: {height: 6}
    expect: {3.1.1/height: none}
  - name: 3.1.1 four storeys above the roof
    design: {storeys: [{id: F5, height: 3000}]}
    given: {height: 3}
    expect: {3.1.1/height: outside-scope}
  - name: 3.1.5 category B with the grade of category C
    given: {category: B, height: 60, seismicGrade: 3}
    expect: {3.1.6: pass, 3.1.5/grade: fail R11}
  - name: 3.1.5 category B one grade up
    given: {category: B, height: 60, seismicGrade: 2}
    expect: {3.1.5/grade: pass}
  - name: 3.1.5 a low building at intensity 6
    given: {category: A, intensity: 6, seismicGrade: none}
    expect: {raised_grade: 4, 3.1.5/grade: fail}
  - name: 3.1.5 a low building at intensity 7
    given: {category: B, seismicGrade: 3}
    expect: {raised_grade: 3, 3.1.5/grade: pass}
  - name: 3.1.5 a tall building at intensity 8
    given: {category: B, height: 60, intensity: 8(0.20g), seismicGrade: 2}
    expect: {raised_grade: 1, 3.1.5/grade: fail}
  - name: 3.1.6-a category C, intensity 6, exactly 50 m, blank cell
    given: {height: 50, intensity: 6, seismicGrade: none}
    expect: {seismic_grade: none, 3.1.6: pass, building_grade: 4}
  - name: 3.1.6 seismic grade, not met
    given: {height: 51, seismicGrade: 4}
    expect: {3.1.6: fail caution, building_grade: 3}
  - name: 3.1.6 seismic grade, met
    given: {height: 51, seismicGrade: 2, system: frame-plate-wall}
    expect: {3.1.6: pass no-caution, building_grade: 2}
  - name: 3.1.6 category B gives its own grade
    given: {category: B}
    expect: {building_grade: unknown}
  - name: 3.1.6 seismic grade, left to the reviewer
    given: {height: 45}
    expect: {3.1.6/boundary: manual}
  - name: 3.1.6 seismic grade, does not apply
    given: {height: 51}
    expect: {3.1.6/boundary: not-applicable}
  - name: 3.1.6 twice the seismic action
    subject: W1
    given: {doubledSeismic: true, building: {seismicGrade: 2}}
    expect: {grade: 3}
  - name: 3.1.6 grade 4 is the lowest
    subject: W1
    given: {doubledSeismic: true}
    expect: {grade: 4}
  - name: 3.1.6 core behind a weak frame
    subject: W1
    given: {building: {system: frame-composite-wall-core, seismicGrade: 3}, F1: {shearX: 12000}}
    expect: {detailing_grade: 2}
  - name: 3.1.1 a height that leaves three storeys over it
    subject: building
    given: {height: 3}
    expect: {3.1.1/height: outside-scope}
  - name: 3.1.1 the step down to the ground beside a half-sunk basement
    subject: building
    given: {height: 10.8, F1: {basement: true}}
    expect: {3.1.1/storeys: none}
  - name: 3.1.1 a stair head needs no walls
    subject: R
    design: {storeys: [{id: R, height: 3000}]}
    expect: {3.1.1/storey-walls: none}
  - name: 3.1.1 a core structure cannot declare its core away
    subject: building
    design: {none: [core]}
    given: {system: frame-composite-wall-core, Core: null}
    expect: {3.1.1/core: needs-data}
  - name: 3.1.3 a height that the storeys belie
    subject: building
    given: {height: 2, F1: {height: 9000}}
    expect: {3.1.3: pass 0.045 caution}
  - name: 3.1.6 any grade will do where the table gives none
    subject: building
    given: {intensity: 6}
    expect: {3.1.6: pass}
  - name: 3.1.6 the members of category B take the raised grade, whatever is stated
    subject: building
    given: {category: B, seismicGrade: 4}
    expect: {building_grade: 3, 3.1.5/grade: fail}
  - name: 3.1.6 one grade that is too low is one violation
    subject: building
    given: {category: B, seismicGrade: none}
    expect: {3.1.5/grade: fail, 3.1.6: fail repeated}
