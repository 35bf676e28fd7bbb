format: 1
from: example-design.yaml
subject: R1
examples:
  - name: 6.9.7 slope is met
    subject: building
    given: {standingSeam: false, roofSlope: 5 %}
    expect: {6.9.7/slope: pass 1}
  - name: 6.9.7 slope is not met
    subject: building
    given: {standingSeam: false, roofSlope: 4.9 %}
    expect: {6.9.7/slope: fail}
  - name: 6.9.7 slope is met (2)
    subject: building
    given: {system: frame, standingSeam: false, roofSlope: 5 %}
    expect: {6.9.7/slope: pass}
  - name: 6.9.7 standing-seam-slope is met
    subject: building
    given: {standingSeam: true, roofSlope: 2 %}
    expect: {6.9.7/standing-seam-slope: pass 1}
  - name: 6.9.7 standing-seam-slope is not met
    subject: building
    given: {standingSeam: true, roofSlope: 1.9 %}
    expect: {6.9.7/standing-seam-slope: fail}
  - name: 6.9.7 sway-metal is met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, columnTopDrift: 120}
    expect: {6.9.7/sway-metal: pass 1}
  - name: 6.9.7 sway-metal is not met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, columnTopDrift: 121}
    expect: {6.9.7/sway-metal: fail}
  - name: 6.9.7 sway-precast is met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, cladding: precast, columnTopDrift: 60}
    expect: {6.9.7/sway-precast: pass 1}
  - name: 6.9.7 sway-precast is not met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, cladding: precast, columnTopDrift: 61}
    expect: {6.9.7/sway-precast: fail}
  - name: 6.9.7 sway-masonry is met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, cladding: masonry, columnTopDrift: 30}
    expect: {6.9.7/sway-masonry: pass 1}
  - name: 6.9.7 sway-masonry is not met
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 7200, CR: null, G1: null, cladding: masonry, columnTopDrift: 31}
    expect: {6.9.7/sway-masonry: fail}
  - name: 6.9.7 sway-cab is not met
    subject: building
    given: {columnHeight: 7200, columnTopDrift: -19, CR: {cab: true}}
    expect: {6.9.7/sway-cab: fail}
  - name: 6.9.7 sway-crane is met
    subject: building
    given: {columnHeight: 7200, columnTopDrift: 40}
    expect: {6.9.7/sway-crane: pass 1}
  - name: 6.9.7 sway-crane is not met
    subject: building
    given: {columnHeight: 7200, columnTopDrift: 41}
    expect: {6.9.7/sway-crane: fail}
  - name: 6.9.7 sway-other is asked
    subject: building
    given: {columnHeight: 7200, system: frame}
    expect: {6.9.7/sway-other: manual}
  - name: 6.9.7 sheeting is met
    given: {deflection: 100}
    expect: {6.9.7/sheeting: pass 1}
  - name: 6.9.7 sheeting is not met
    given: {deflection: 101}
    expect: {6.9.7/sheeting: fail}
  - name: 6.9.7 ceiling is met
    given: {ceiling: true, deflection: 75}
    expect: {6.9.7/ceiling: pass 1}
  - name: 6.9.7 ceiling is not met
    given: {ceiling: true, deflection: 76}
    expect: {6.9.7/ceiling: fail}
  - name: 6.9.7 suspended-crane is met
    given: {suspendedCrane: true, deflection: 45}
    expect: {6.9.7/suspended-crane: pass 1}
  - name: 6.9.7 suspended-crane is not met
    given: {suspendedCrane: true, deflection: 46}
    expect: {6.9.7/suspended-crane: fail}
  - name: 6.9.7 one-crane is met
    given: {suspendedCrane: true, craneDeflection: 36}
    expect: {6.9.7/one-crane: pass 1}
  - name: 6.9.7 one-crane is not met
    given: {suspendedCrane: true, craneDeflection: 37}
    expect: {6.9.7/one-crane: fail}
  - name: 6.9.7 slope-2.00 is met
    given: {building: {roofSlope: 2 %}, deflection: 60}
    expect: {6.9.7/slope-2.00: pass 1}
  - name: 6.9.7 slope-2.00 is not met
    given: {building: {roofSlope: 2 %}, deflection: 61}
    expect: {6.9.7/slope-2.00: fail}
  - name: 6.9.7 slope-2.00 does not apply
    given: {building: {roofSlope: 2.1 %}}
    expect: {6.9.7/slope-2.00: not-applicable}
  - name: 6.9.7 slope-2.40 is met
    given: {deflection: 72, building: {roofSlope: 2.1 %}}
    expect: {6.9.7/slope-2.40: pass 1}
  - name: 6.9.7 slope-2.40 is not met
    given: {deflection: 73, building: {roofSlope: 2.4 %}}
    expect: {6.9.7/slope-2.40: fail}
  - name: 6.9.7 slope-2.40 does not apply
    given: {building: {roofSlope: 2.5 %}}
    expect: {6.9.7/slope-2.40: not-applicable}
  - name: 6.9.7 slope-3.00 is met
    given: {deflection: 90, building: {roofSlope: 2.5 %}}
    expect: {6.9.7/slope-3.00: pass 1}
  - name: 6.9.7 slope-3.00 is not met
    given: {deflection: 91, building: {roofSlope: 3 %}}
    expect: {6.9.7/slope-3.00: fail}
  - name: 6.9.7 slope-3.00 does not apply
    given: {building: {roofSlope: 3.1 %}}
    expect: {6.9.7/slope-3.00: not-applicable}
  - name: 6.9.7 slope-3.33 is met
    given: {deflection: 100, building: {roofSlope: 3.1 %}}
    expect: {6.9.7/slope-3.33: pass 1}
  - name: 6.9.7 slope-3.33 is not met
    given: {deflection: 101, building: {roofSlope: 3.33 %}}
    expect: {6.9.7/slope-3.33: fail}
  - name: 6.9.7 slope-3.33 does not apply
    given: {building: {roofSlope: 3.4 %}}
    expect: {6.9.7/slope-3.33: not-applicable}
  - name: 6.9.7 main-beam is met
    given: {carries: concrete, deflection: 45}
    expect: {6.9.7/main-beam: pass 1}
  - name: 6.9.7 main-beam is not met
    given: {carries: concrete, deflection: 46}
    expect: {6.9.7/main-beam: fail}
  - name: 6.9.7 secondary-beam is met
    subject: B1
    given: {role: secondary, loadScheme: other-span, deflection: 48}
    expect: {6.9.7/secondary-beam: pass 1}
  - name: 6.9.7 secondary-beam is not met
    subject: B1
    given: {role: secondary, loadScheme: other-span, deflection: 49}
    expect: {6.9.7/secondary-beam: fail}
  - name: 6.9.7 a secondary composite beam on its limit
    subject: CB
    given: {loadScheme: other-span, deflectionLimit: 1/200}
    pin: {Delta: 48 mm}
    expect: {6.9.7/composite: pass 1 caution}
  - name: 6.9.7 a main composite beam on its limit
    subject: CB
    given: {loadScheme: other-span, role: main}
    pin: {Delta: 30 mm}
    expect: {6.9.7/composite: pass 1}
  - name: 6.9.7 a stricter limit of the design
    subject: CB
    given: {loadScheme: other-span, deflectionLimit: 1/500}
    pin: {Delta: 25 mm}
    expect: {6.9.7/composite: fail}
  - name: 6.9.7 other-beams is asked
    subject: building
    expect: {6.9.7/other-beams: manual}
  - name: 6.9.7 other-beams does not apply
    subject: building
    given: {G1: null}
    expect: {6.9.7/other-beams: not-applicable}
  - name: "6.9.7-a roof slope, sway and deflection"
    subject: building
    given: {columnHeight: 10000 mm, columnTopDrift: 25 mm, CR: {cab: true}}
    expect: {6.9.7/sway-cab: pass 1}
  - name: 6.9.7 a mill building with a large crane
    subject: building
    given: {system: mill-building, columnHeight: 12000, columnTopDrift: 60, CR: {capacity: 20.5}}
    expect: {6.9.7/sway-mill: fail 2}
  - name: 6.9.7 a tall mill building
    subject: building
    given: {system: mill-building, columnHeight: 18400, columnTopDrift: 46, CR: {capacity: 20}}
    expect: {6.9.7/sway-mill: pass 1}
  - name: 6.9.7 a low mill building with a light crane
    subject: building
    given: {system: mill-building, columnHeight: 18000, columnTopDrift: 60, CR: {capacity: 20}}
    expect: {6.9.7/sway-mill: pass 0.6, 6.9.7/sway-crane: not-applicable}
  # GB 50017 B.2.1 gives H/150 with no bridge crane, H/240 with masonry, and H/60 with light steel walls up to 18 m.
  - name: 6.9.7 a mill building with precast panels
    subject: building
    design: {none: [crane]}
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, CR: null, G1: null, cladding: precast}
    expect: {6.9.7/sway-mill: fail 1.16667, 6.9.7/sway-precast: not-applicable}
  - name: 6.9.7 a mill building with steel walls
    subject: building
    design: {none: [crane]}
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, CR: null, G1: null, height: 18}
    expect: {6.9.7/sway-mill: pass 0.466667}
  - name: 6.9.7 the same above 18 m
    subject: building
    design: {none: [crane]}
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, CR: null, G1: null, height: 18.5}
    expect: {6.9.7/sway-mill: fail 1.16667}
  - name: 6.9.7 a mill building with masonry and a suspended crane
    subject: building
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, cladding: masonry, CR: {kind: suspended}}
    expect: {6.9.7/sway-masonry: fail 1.86667 shall, 6.9.7/sway-mill: fail 1.86667 repeated}
  - name: 6.9.7 a mill building with a cab
    subject: building
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, CR: {cab: true}}
    expect: {n_sway: 400, 6.9.7/crane-sway: not-applicable}
  - name: 6.9.7 a mill building with a heavy roof
    subject: building
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, R1: {carries: concrete}}
    expect: {n_sway: 400}
  - name: 6.9.7 a mill building with an A7 crane
    subject: building
    given: {system: mill-building, columnHeight: 9000, columnTopDrift: 70, CR: {duty: A7}}
    expect: {n_sway: 400, 6.9.7/crane-sway: manual}
  - name: 6.9.7 cranes are declared away, yet one hangs from a rafter
    subject: building
    design: {none: [crane]}
    given: {columnHeight: 9000, columnTopDrift: 70, CR: null, G1: null, R1: {suspendedCrane: true}}
    expect: {6.9.7/sway-metal: needs-data}
  - name: 6.9.7 the table gives a composite beam its limit
    subject: CB
    given: {loadScheme: other-span, deflectionLimit: null}
    pin: {Delta: 48 mm}
    expect: {6.9.7/composite: pass 1}
  - name: 6.9.7 stiff enough for a ceiling, whether or not it has one
    subject: R1
    given: {deflection: 75}
    expect: {6.9.7/ceiling: pass 1}
  - name: 6.9.7 too flexible for one
    subject: R1
    given: {deflection: 76}
    expect: {6.9.7/ceiling: needs-data}
  - name: 6.9.7 another beam as stiff as a main one
    subject: B1
    given: {role: other, loadScheme: other-span, deflection: 30}
    expect: {6.9.7/main-beam: pass 1}
  - name: 6.9.7 another beam between the limits
    subject: B1
    given: {role: other, loadScheme: other-span, deflection: 48}
    expect: {6.9.7/main-beam: outside-scope}
  - name: 6.9.7 another beam beyond both
    subject: B1
    given: {role: other, loadScheme: other-span, deflection: 49}
    expect: {6.9.7/main-beam: fail}
