format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 55002-5.3.1-a a hospital of category B
    given: {intensity: 8(0.20g), category: B, height: 42, frameSeismicGrade: 2}
    expect: {grade_needed: '2', 55002-5.3.1: pass}
  - name: 55002-5.3.1 a composite building
    given: {structureMaterial: composite}
    expect: {55002-5.3.1: not-applicable}
  - name: 55002-5.3.1 the storeys decide
    given: {frameSeismicGrade: 4}
    expect: {55002-5.3.1: pass}
  - name: 55002-5.3.1 the storeys prove a failure
    given: {frameSeismicGrade: 4, 1: {height: 54000}}
    expect: {55002-5.3.1: fail}
  - name: 55002-5.3.1 the storeys leave it open
    given: {frameSeismicGrade: 4, 1: {height: 40000}}
    expect: {55002-5.3.1: needs-data building.height}
  - name: 55002-5.3.1 category B at 9
    given: {intensity: 9, category: B, frameSeismicGrade: 1}
    expect: {55002-5.3.1: outside-scope}
  - name: 55002-5.3.1 category B at 9 below grade 1
    given: {intensity: 9, category: B, frameSeismicGrade: 2}
    expect: {55002-5.3.1: fail}
  - name: 55002-5.3.1 the laxer of plate walls and frame
    given: {system: frame-plate-wall, height: 60, frameSeismicGrade: 3, seismicGrade: 4}
    expect: {55002-5.3.1: fail}
  - name: 55002-5.3.1 a frame has no walls to grade
    given: {height: 60, frameSeismicGrade: 3, seismicGrade: 4}
    expect: {55002-5.3.1: pass}
  - name: 55002-5.3.1 one grade for the whole
    given: {system: frame-plate-wall, height: 60, seismicGrade: special}
    expect: {55002-5.3.1: pass}
