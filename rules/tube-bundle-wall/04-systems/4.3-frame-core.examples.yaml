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
    given: {detailingGrade: 2, shearFactor: 1.1, 1: {frameFactorX: 2.8125, frameFactorY: 3}}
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
