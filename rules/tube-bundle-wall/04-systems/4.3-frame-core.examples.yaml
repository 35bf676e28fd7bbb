format: 1
from: ../example-design.yaml
subject: K
given:
  building: {system: frame-core}
  K: {type: core, width: 7.25 m, height: 87 m, openingsInARow: false, piers: [1200, 2000]}
  1: {shearX: 12000, frameShearX: 640, shearY: 10000, frameShearY: 700}
  2: {frameShearX: 980, frameShearY: 1000}
  3: {frameShearX: 1100, frameShearY: 900}
  4: {frameShearX: 830, frameShearY: 800}
examples:
  - name: 4.3.2 a sound core
    given: {building: {perimeterBeams: true}}
    expect: {4.3.2/corners: pass assumed, 4.3.3/row: pass, 4.3.3/piers: pass 1, 4.3.5/height: pass 1, 4.3.5/width: pass 1, building: {4.3.6: pass}}
  - name: 4.3.2 an unsound one
    given: {width: 6 m, height: 80 m, openingsInARow: true, piers: [1100], building: {perimeterBeams: false},
            cornerOpenings: [{id: a, distance: 400, wallThickness: 200}, {id: b, distance: 400, wallThickness: 450}]}
    expect: {4.3.2/corners: fail, K/a: {4.3.2/distance: pass 1}, K/b: {4.3.2/distance: fail 1.125}, 4.3.3/row: fail, 4.3.3/piers: fail,
             4.3.5/height: fail, 4.3.5/width: fail, building: {4.3.6: fail must}}
  - name: 4.3.4-a the frame takes under a tenth along X
    given: {detailingGrade: 2, shearFactor: 1.1, 1: {frameFactorX: 2.8125, frameFactorY: 3}, 2: {frameFactorX: 1, frameFactorY: 1}}
    expect:
      4.3.4/core-detailing: pass 1 no-caution
      4.3.4/core-shear: pass 1
      building: {core_factor: 1.1, weak_frame: true, 4.3.4/largest-x: fail 1.0909, 4.3.4/largest-y: pass 1}
      W1: {grade: 3, detailing_grade: 2}
      1: {V_fx_needed: 1800 kN, 4.3.4/frame-x: pass 1, 4.3.4/frame-y: pass 0.85714}
      2: {V_fx_needed: 1800 kN, 4.3.4/frame-x: fail 1.8367, 4.3.4/frame-y: fail 1.8}
      3: {V_fx_needed: 1800 kN}
      4: {V_fx_needed: 1800 kN}
  - name: 4.3.4 along Y, with a core that is not strengthened
    given: {detailingGrade: 3, shearFactor: 1.0, 1: {shearX: 11000, shearY: 10100}}
    expect: {4.3.4/core-detailing: fail, 4.3.4/core-shear: fail, building: {4.3.4/largest-x: pass 1, 4.3.4/largest-y: fail}, 1: {V_fx_needed: 1980 kN, V_fy_needed: 1515 kN}}
  - name: 4.3.4 a core of grade 1
    given: {detailingGrade: 1, building: {intensity: 9}}
    expect: {4.3.4/core-detailing: pass 1 caution}
  - name: 4.3.4 a frame that takes enough
    given: {1: {shearX: 11000}}
    expect: {4.3.4/core-detailing: not-applicable, W1: {detailing_grade: 3, eta_core: 1}}
  - name: 4.3.4 storeys beside an outrigger do not count
    given: {4: {outrigger: true}}
    expect: {V_fx_max: 980 kN}
  - name: 4.3.7-short a coupling beam that yields in shear
    subject: L1
    given: {L1: {type: coupling-beam, storey: 1, depth: 450, flangeWidth: 150, webThickness: 8, flangeThickness: 14, steel: Q345, clearSpan: 1100}}
    expect: {4.3.7: pass 0.84681}
  - name: 4.3.7 one that does not
    like: 4.3.7-short
    given: {clearSpan: 2200}
    expect: {4.3.7: fail}
  - name: 4.3.4 a factor that is left blank is asked for
    expect: {2: {4.3.4/frame-x: needs-data storey.frameFactorX, 4.3.4/frame-y: needs-data storey.frameFactorY}}
  - name: 4.3.4 but no factor mends a storey with no frame, unless it is above the main roof
    given: {building: {height: 9 m}, 2: {frameShearX: 0}, 4: {frameShearX: 0, frameShearY: 5000}}
    expect: {2: {4.3.4/frame-x: fail}, 4: {4.3.4/frame-x: not-applicable}, V_fy_max: 1000 kN}
  - name: 4.3.4 only the walls along a weak frame take more shear
    given: {W1: {direction: y}, W2: {type: wall, use: plain, storey: 1, direction: x}, W3: {type: wall, use: plain, storey: 1}}
    expect: {W1: {eta_core: 1}, W2: {eta_core: 1.1}, W3: {eta_core: 1.1}}
  - name: 4.3.4 with no height, a top storey with no frame may be a lift room
    given: {building: {height: null}, 4: {frameShearX: 0}}
    expect: {4: {4.3.4/frame-x: needs-data building.height}}
  - name: 4.3.2 under 400 mm is too near in any wall
    given: {K9: {type: core, cornerOpenings: [{id: z, distance: 300}]}}
    expect: {K9/z: {4.3.2/distance: fail}}
