format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 8.1.3-a 50 m is the lower band
    given: {intensity: 8(0.20g), height: 50, frameSeismicGrade: 3}
    expect: {grade_needed: '3', 8.1.3: pass}
  - name: 8.1.3-b category B
    given: {category: B, height: 64, frameSeismicGrade: 3}
    expect: {grade_needed: '2', 8.1.3: fail}
  - name: 8.1.3-c no grade
    given: {intensity: 6, height: 36, frameSeismicGrade: none}
    expect: {grade_needed: none, 8.1.3: pass}
  - name: 8.1.3 the storeys decide
    given: {frameSeismicGrade: 4}
    expect: {8.1.3: pass}
  - name: 8.1.3 the storeys prove a failure
    given: {frameSeismicGrade: 4, 1: {height: 54000}}
    expect: {8.1.3: fail}
  - name: 8.1.3 the storeys leave it open
    given: {frameSeismicGrade: 4, 1: {height: 40000}}
    expect: {8.1.3: needs-data building.height}
  - name: 8.1.3 category B at 9
    given: {intensity: 9, category: B, frameSeismicGrade: 1}
    expect: {8.1.3: outside-scope}
  - name: 8.1.3 category B at 9 below grade 1
    given: {intensity: 9, category: B, frameSeismicGrade: 2}
    expect: {8.1.3: fail}
  - name: 8.1.3 the laxer of plate walls and frame
    given: {system: frame-plate-wall, height: 60, frameSeismicGrade: 3, seismicGrade: 4}
    expect: {8.1.3: fail}
  - name: 8.1.3 a frame has no walls to grade
    given: {height: 60, frameSeismicGrade: 3, seismicGrade: 4}
    expect: {8.1.3: pass}
  - name: 8.1.3 one grade for the whole
    given: {system: frame-plate-wall, height: 60, seismicGrade: special}
    expect: {8.1.3: pass}
  - name: 8.4.3-a the frame takes under a quarter
    given:
      system: frame-brace
      intensity: 8(0.20g)
      height: 88
      frameSeismicGrade: 2
      1: {shearX: 15000, shearY: 15000, frameShearX: 2400, frameShearY: 2000}
      2: {frameShearX: 3300, frameShearY: 2000}
      3: {frameShearX: 3100, frameShearY: 2000}
      4: {frameShearX: 1900, frameShearY: 2000}
    expect: {grade_needed: '2', frame_share: 22 %, 8.4.3: manual, 8.5.7: none}
  - name: 8.4.3 over 100 m
    like: 8.4.3-a
    given: {height: 101}
    expect: {8.4.3: none}
  - name: 8.4.3 over a quarter along Y
    like: 8.4.3-a
    given: {3: {frameShearY: 3800}}
    expect: {8.4.3: none}
  - name: 8.5.7 beside eccentric braces
    like: 8.4.3-a
    given: {system: frame-eccentric-brace}
    expect: {8.4.3: none, 8.5.7: manual}
