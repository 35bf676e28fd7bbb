format: 1
from: ../example-design.yaml
examples:
  - name: 3.4.1 on the national limits
    given: {1: {torsionRatio: 1.5, strengthRatio: 0.65}}
    expect: {1: {3.4.1/torsion: pass 1, 3.4.1/storey-strength: pass 1}, 3: {3.4.1/storey-strength: needs-data}}
  - name: 3.4.1 beyond them
    given: {1: {torsionRatio: 1.55, strengthRatio: 0.6}}
    expect: {1: {3.4.1/torsion: fail should, 3.4.1/storey-strength: fail shall}}
  - name: 3.4.1 the top storey has none above it
    given: {height: 9 m}
    expect: {2: {3.4.1/storey-strength: needs-data}, 3: {3.4.1/storey-strength: not-applicable}}
  - name: 3.4.2-a between 24 and 25 m
    given: {height: 24.5 m, wallGrade: 3}
    expect: {grade_wall: 3, 3.4.2/walls: pass E9 E10 no-caution, 3.4.2/frame: not-applicable, 3.4.2/national-code: manual, 3.4.1: manual}
  - name: 3.4.2 at 24 m
    given: {height: 24 m}
    expect: {grade_wall: 4}
  - name: 3.4.2-b frame-wall at 80 m
    given: {system: frame-wall, intensity: 8(0.20g), height: 80 m, wallGrade: 1, frameGrade: 2}
    expect: {grade_wall: 2, grade_frame: 2, 3.4.2/walls: pass, 3.4.2/frame: pass}
  - name: 3.4.2-c frame-core above 100 m
    given: {system: frame-core, intensity: 8(0.20g), height: 110 m, wallGrade: 2, frameGrade: 2}
    expect: {grade_wall: 1, grade_frame: 1, 3.4.2/walls: fail, 3.4.2/frame: fail}
  - name: 3.4.2-d frame-wall at intensity 6
    given: {system: frame-wall, intensity: 6, height: 84 m}
    expect: {grade_wall: 4, grade_frame: 3}
  - name: 3.4.2 category B goes up a degree
    given: {category: B, wallGrade: 3}
    expect: {grade_wall: 2, 3.4.2/walls: fail}
  - name: 3.4.2 category B at intensity 8
    given: {category: B, intensity: 8(0.20g), wallGrade: 1}
    expect: {3.4.2/walls: outside-scope E10}
  - name: 3.4.2 and laxer than category C
    given: {category: B, intensity: 8(0.20g), wallGrade: 3}
    expect: {3.4.2/walls: fail}
  - name: 3.4.2 category D
    given: {category: D, wallGrade: 3}
    expect: {3.4.2/walls: pass caution}
  - name: 3.4.2 a soft site
    given: {intensity: 7(0.15g), siteClass: III}
    expect: {3.4.2/site: manual E10}
  - name: 3.4.2 a firm site
    given: {intensity: 7(0.15g), siteClass: II}
    expect: {3.4.2/site: not-applicable}
  - name: 3.4.1 a stair head is not compared
    given: {height: 6 m, 2: {strengthRatio: 0.5}, 3: {torsionRatio: 1.8}}
    expect: {2: {3.4.1/storey-strength: not-applicable}, 3: {3.4.1/torsion: not-applicable, 3.4.1/storey-strength: not-applicable}}
  - name: 3.4.1 the ratio of drifts counts too
    given: {1: {torsionRatio: 1.3, driftRatio: 1.65}}
    expect: {1: {3.4.1/torsion: fail 1.1}}
  - name: 3.4.1 capacities that belie the stated ratio
    given: {1: {strengthRatio: 0.9, shearCapacityX: 5000, shearCapacityY: 9000}, 2: {shearCapacityX: 10000, shearCapacityY: 10000}}
    expect: {1: {3.4.1/storey-strength: fail 1.3 caution}}
  - name: 3.4.2 grades under the keys that all standards share
    given: {system: frame-wall, seismicGrade: 3, frameSeismicGrade: 2}
    expect: {wallGrade: 3, frameGrade: 2, 3.4.2/walls: pass, 3.4.2/frame: pass}
  - name: 3.4.2 of two grades the laxer counts
    given: {wallGrade: 3, seismicGrade: 4, frameSeismicGrade: 1}
    expect: {wallGrade: 4, frameGrade: 1, 3.4.2/walls: fail caution}
  # Nine storeys of 3 m lie under the top three, so the building is over 24 m high.
  - name: 3.4.2 a height that the storeys belie
    design: {storeys: [{id: 4..12, height: 3000}]}
    given: {height: 24 m, wallGrade: 4}
    expect: {H: 27 m, 3.4.2/walls: fail caution}
