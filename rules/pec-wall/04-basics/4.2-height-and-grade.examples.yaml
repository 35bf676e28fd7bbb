format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 4.2.2 on the limit
    given: {safetyClass: 3, importanceFactor: 0.9}
    expect: {4.2.2: pass 1}
  - name: 4.2.2 too small for safety class 1
    given: {safetyClass: 1}
    expect: {gamma_0: 1.1, 4.2.2: fail 1.1}
  - name: 4.2.3-a on the limit
    given: {height: 150}
    expect: {H_max: 150 m, 4.2.3: pass 1 E9 no-caution}
  - name: 4.2.3-b category B
    given: {system: frame-wall, frame: pec-frame, category: B, height: 110}
    expect: {H_max: 100 m, 4.2.3: fail 1.1 caution}
  - name: 4.2.3 a core in a steel frame
    given: {system: frame-core, frame: steel-frame, intensity: 6}
    expect: {H_max: 200 m}
  - name: 4.2.3 outside scope
    given: {category: B, intensity: 8(0.20g)}
    expect: {4.2.3: outside-scope}
  - name: 4.2.3 outside scope (2)
    given: {category: A}
    expect: {4.2.3: outside-scope}
  - name: 4.2.3 outside scope (3)
    given: {intensity: 7(0.15g)}
    expect: {4.2.3: outside-scope E1}
  - name: 4.2.3 irregular both ways, and far below the table
    given: {irregularPlan: true, irregularElevation: true}
    expect: {4.2.3: pass 0.36, 4.2.3/irregular: manual}
  - name: 4.2.3 irregular both ways by its figures
    given: {2: {displacementRatio: 1.1, driftRatio: 1.25, shearCapacityRatio: 0.75}}
    expect: {4.2.3/irregular: manual}
  - name: 4.2.3 the frame takes over half
    given: {system: frame-wall, frame: pec-frame, frameOverturningY: 210000}
    expect: {4.2.3: outside-scope E16}
  - name: 4.2.3 not met
    given: {system: frame-wall, frame: pec-frame, frameOverturningY: 210000, height: 125}
    expect: {4.2.3: fail}
  - name: 4.2.4-a too slender
    given: {height: 99, podiumHeight: 0, width: 15}
    expect: {aspect: 6.6, 4.2.4: fail 1.0154}
  - name: 4.2.4 on the limit
    given: {height: 70, podiumHeight: 15, width: 10, intensity: 8(0.20g)}
    expect: {4.2.4: pass 1}
  - name: 4.2.5-a at the top of a band
    given: {height: 80}
    expect: {grade_table: 3, 4.2.5/walls: pass E10 E11}
  - name: 4.2.5-b just above it
    given: {height: 80.5}
    expect: {grade_table: 2, grade: 2, 4.2.5/walls: fail}
  - name: 4.2.5-c intensity 6
    given: {intensity: 6, height: 141}
    expect: {grade_table: 2}
  - name: 4.2.5 category B
    given: {category: B}
    expect: {grade_table: 2}
  - name: 4.2.5 beyond the table
    given: {category: A, seismicGrade: 1}
    expect: {grade: 1, grade_d: 1, 4.2.5/walls: outside-scope, 4.2.5/detailing: outside-scope}
  - name: 4.2.5 relief on a class I site
    given: {siteClass: I, detailingGrade: 4}
    expect: {grade: 3, grade_d: 4, 4.2.5/detailing: pass}
  - name: 4.2.5 no relief on another site
    given: {siteClass: II, detailingGrade: 4}
    expect: {grade_d: 3, 4.2.5/detailing: fail}
  - name: 4.2.5/detailing not met
    given: {siteClass: I, intensity: 6, height: 90, detailingGrade: 4}
    expect: {4.2.5/detailing: fail}
  - name: 4.2.5-d steel frame and walls
    given: {system: frame-wall, frame: steel-frame, height: 72, frameSeismicGrade: 3}
    expect: {grade_table: 2, grade_frame: 3, 4.2.5/frame: pass}
  - name: 4.2.5-e frame and core above 120 m
    given: {system: frame-core, frame: cfst-frame, intensity: 8(0.20g), height: 135, frameSeismicGrade: 2}
    expect: {grade_table: 1, grade_frame: 1, 4.2.5/frame: fail}
  - name: 4.2.5/frame outside scope
    given: {system: frame-wall, frame: pec-frame, frameSeismicGrade: 2, frameOverturningX: 340000}
    expect: {4.2.5/frame: outside-scope}
  - name: 4.2.3 a low core suits any frame
    given: {system: frame-core, height: 160}
    expect: {4.2.3: pass 1}
  - name: 4.2.3 a core too tall for any frame
    given: {system: frame-core, height: 191}
    expect: {4.2.3: fail}
  - name: 4.2.3 between them the frame decides
    given: {system: frame-core, height: 170}
    expect: {4.2.3: needs-data}
  - name: 4.2.3 the figures overrule a claim of regularity
    given: {irregularPlan: false, irregularElevation: false, 2: {driftRatio: 1.3, shearCapacityRatio: 0.75}}
    expect: {4.2.3/irregular: manual caution}
  - name: 4.2.3 irregular one way only
    given: {irregularPlan: true}
    expect: {4.2.3/irregular: not-applicable}
  - name: 4.2.4 too slender unless it has a podium
    given: {height: 99, width: 15}
    expect: {4.2.4: needs-data}
  - name: 4.2.4 stocky enough without one
    given: {width: 15}
    expect: {4.2.4: pass}
  - name: 4.2.5 a class I site is credited unasked
    given: {siteClass: I}
    expect: {grade_d: 4}
  - name: 4.2.5 but not to a design that chose a stricter grade
    given: {siteClass: I, seismicGrade: 2}
    expect: {grade_d: 2}
  - name: 4.2.5 laxer detailing turns on the site
    given: {detailingGrade: 4}
    expect: {4.2.5/detailing: needs-data}
  - name: 4.2.5 detailing too lax for any site
    given: {detailingGrade: 4, height: 130}
    expect: {4.2.5/detailing: fail}
  - name: 4.2.5 a frame-wall structure with no share given
    given: {system: frame-wall}
    expect: {4.2.5/walls: pass}
  - name: 4.2.5 the system that is named decides where the rows differ
    given: {system: frame-wall, height: 72}
    expect: {4.2.5/walls: fail assumed}
  - name: 4.2.2 the vertical earthquake takes 1.0 at a joint, whatever the safety class
    subject: J1
    given: {situation: vertical-seismic, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {gamma_j: 1}
