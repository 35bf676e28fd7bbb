format: 1
from: ../example-design.yaml
subject: building
given: {structureMaterial: composite, system: frame-wall, concreteWalls: true, compositeFrame: true}
examples:
  - name: 55002-5.4.1-a encased walls above 80 m
    given: {system: wall, height: 88, seismicGrade: 3}
    expect: {wall_grade_needed: '2', 55002-5.4.1/walls: fail, 55002-5.4.1/frame: not-applicable, 55002-5.4.1/other-walls: none, 55002-5.4.2: manual, 55002-5.4.3: not-applicable}
  - name: 55002-5.4.1/1 a frame-wall of 60 m
    given: {height: 60, seismicGrade: 2, frameSeismicGrade: 3}
    expect: {55002-5.4.1/walls: pass, 55002-5.4.1/frame: pass}
  - name: 55002-5.4.1/2 just over 60 m
    like: 55002-5.4.1/1
    given: {height: 60.5}
    expect: {55002-5.4.1/frame: fail}
  - name: 55002-5.4.1 a steel frame is not in that row
    like: 55002-5.4.1/2
    given: {compositeFrame: false}
    expect: {55002-5.4.1/frame: not-applicable}
  - name: 55002-5.4.1/3 the storeys decide
    given: {seismicGrade: 3, frameSeismicGrade: 4}
    expect: {55002-5.4.1/walls: pass, 55002-5.4.1/frame: pass}
  - name: 55002-5.4.1 the storeys leave it open
    like: 55002-5.4.1/3
    given: {1: {height: 14000}}
    expect: {55002-5.4.1/walls: needs-data building.height, 55002-5.4.1/frame: needs-data building.height}
  - name: 55002-5.4.1 a long-span frame
    given: {system: frame, longSpanFrame: true, frameSeismicGrade: 3}
    expect: {55002-5.4.1/frame: fail, 55002-5.4.1/walls: not-applicable, 55002-5.4.1/other-walls: none}
  - name: 55002-5.4.1 above the table
    given: {height: 121, seismicGrade: 2, frameSeismicGrade: 2}
    expect: {55002-5.4.1/walls: outside-scope, 55002-5.4.1/frame: outside-scope}
  - name: 55002-5.4.1 above the table, and below its last grade
    given: {height: 121, seismicGrade: 3, frameSeismicGrade: 3}
    expect: {55002-5.4.1/walls: fail, 55002-5.4.1/frame: fail}
  - name: 55002-5.4.1 cells from memory fail nothing
    given: {system: frame-core, height: 140, seismicGrade: 2, frameSeismicGrade: 2}
    expect: {55002-5.4.1/walls: outside-scope, 55002-5.4.1/frame: outside-scope, 55002-5.4.3: manual}
  - name: 55002-5.4.1 category B at 9
    given: {intensity: 9, category: B, seismicGrade: 1, frameSeismicGrade: 1}
    expect: {table_degree: 9, 55002-5.4.1/walls: outside-scope, 55002-5.4.1/frame: outside-scope}
  - name: 55002-5.4.1 walls of another standard, with its grades
    given: {concreteWalls: false, height: 100}
    pin: {wallGradeInUse: 3, frameGradeInUse: 2}
    expect: {55002-5.4.1/walls: not-applicable, 55002-5.4.1/other-walls: manual caution, 55002-5.4.1/frame: pass}
  - name: 55002-5.4.1 such walls at the concrete grade
    given: {concreteWalls: false, height: 120, seismicGrade: 2}
    expect: {55002-5.4.1/other-walls: manual no-caution}
  - name: 55002-5.4.1 such walls above the table
    given: {concreteWalls: false, height: 130, seismicGrade: 2, frameSeismicGrade: 2}
    expect: {55002-5.4.1/other-walls: manual caution, 55002-5.4.1/frame: pass}
