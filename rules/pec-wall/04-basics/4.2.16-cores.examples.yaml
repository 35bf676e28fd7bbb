format: 1
from: ../example-design.yaml
subject: building
given: {system: frame-core, frame: cfst-frame, 1: {shearX: 10000, shearY: 10000}}
examples:
  - name: 4.2.16/peak-x on the limit
    given: {2: {frameShearX: 1000}}
    expect: {4.2.16/peak-x: pass 1}
  - name: 4.2.16/peak-x beside an outrigger storey
    given: {2: {frameShearX: 2000}, outriggerStoreys: [3]}
    expect: {4.2.16/peak-x: fail 3.33333}
  - name: 4.2.16/peak-x two storeys from an outrigger
    given: {2: {frameShearX: 2000}, outriggerStoreys: [4]}
    expect: {4.2.16/peak-x: pass 0.5}
  - name: 4.2.16/peak-y on the limit
    given: {2: {frameShearY: 1000}}
    expect: {4.2.16/peak-y: pass 1}
  - name: 4.2.16/peak-y not met
    expect: {4.2.16/peak-y: fail}
  - name: 4.2.16/members met
    given: {frameMembersScaled: true}
    expect: {4.2.16/members: pass}
  - name: 4.2.16/members not met
    given: {frameMembersScaled: false}
    expect: {4.2.16/members: fail}
  - name: 4.2.16/core-detailing met
    given: {detailingGrade: 1}
    expect: {4.2.16/core-detailing: pass}
  - name: 4.2.16/core-detailing not met
    given: {intensity: 6, detailingGrade: 3}
    expect: {grade: 3, grade_d: 2, 4.2.16/core-detailing: fail}
  - name: 4.2.16/beyond-grade-1 asked
    given: {height: 135}
    expect: {4.2.16/beyond-grade-1: manual}
  - name: 4.2.16-a frame below 10 %
    subject: 1
    given: {frameShearX: 500, frameFactorX: 3, coreFactorX: 1, 2: {frameShearX: 900}}
    expect: {V_frame_x: 1500 kN, V_core_x: 10000 kN, 4.2.16/frame-x: pass 1, 4.2.16/core-x: fail, building: {weakFrame_x: true,
             weakFrame: true, 4.2.16/peak-x: fail 1.1111}}
  - name: 4.2.16-b frame between 10 and 20 %
    subject: 2
    given: {shearX: 8100, frameShearX: 1100, frameFactorX: 1.5, 1: {frameShearX: 1600, frameShearY: 1600}}
    expect: {V_frame_x: 2000 kN, V_core_x: 7000 kN, 4.2.16/frame-x: fail, 4.2.16/core-x: not-applicable, building: {weakFrame: false,
             4.2.16/peak-x: pass 0.625}}
  - name: 4.2.16 a weak frame, adjusted
    subject: 2
    given: {shearX: 8000, shearY: 8000, coreFactorX: 1.1, coreFactorY: 1.1, frameFactorY: 5}
    expect: {4.2.16/core-x: pass 1, 4.2.16/core-y: pass 1, 4.2.16/frame-y: pass 1}
  - name: 4.2.16 a weak frame, not adjusted
    subject: 2
    given: {shearY: 8000, coreFactorY: 1, frameFactorY: 1}
    expect: {4.2.16/core-y: fail, 4.2.16/frame-y: fail}
  - name: 4.2.17 met
    given: {perimeterBeams: true}
    expect: {4.2.17: pass}
  - name: 4.2.17 not met
    given: {perimeterBeams: false}
    expect: {4.2.17: fail}
  - name: 4.2.18-a within the limits
    given: {offsetCore: true, torsionPeriod: 2.4, periodX: 3, torsionShare: 12 %, 1: {displacementRatio: 1.32, driftRatio: 1.4}}
    expect: {4.2.18/period-ratio: pass 0.94118, 4.2.18/torsion-share: pass 0.4 E17, 1: {4.2.18/displacement: pass 0.94286, 4.2.18/drift: pass 1}}
  - name: 4.2.18 beyond the limits
    given: {offsetCore: true, torsionPeriod: 2.6, periodX: 3, torsionShare: 31 %, 1: {displacementRatio: 1.42, driftRatio: 1.42}}
    expect: {4.2.18/period-ratio: fail, 4.2.18/torsion-share: fail, 1: {4.2.18/displacement: fail, 4.2.18/drift: fail}}
  - name: 4.2.16 no grade for detailing is given
    given: {intensity: 6}
    expect: {4.2.16/core-detailing: needs-data}
  - name: 4.2.16 an outrigger marked on its storey
    given: {2: {frameShearX: 2000}, 3: {outrigger: true}}
    expect: {4.2.16/peak-x: fail 3.33333}
  - name: 4.2.16 two storeys from such an outrigger
    given: {2: {frameShearX: 2000}, 4: {outrigger: true}}
    expect: {4.2.16/peak-x: pass 0.5}
  - name: 4.2.16 a frame with its fifth is asked for no factor
    subject: 2
    given: {frameShearX: 2500}
    expect: {4.2.16/frame-x: pass 1, 3: {4.2.16/frame-x: needs-data}}
  - name: 4.2.16 the core alone rises above the roof
    subject: 4
    given: {frameShearX: 0, building: {height: 9}, 5..18: null}
    expect: {4.2.16/frame-x: not-applicable}
  - name: 4.2.16 the base shear as raised for 5.2.5
    given: {1: {shearFactorX: 1.25}, 2: {frameShearX: 1000, shearFactorX: 1}}
    expect: {4.2.16/peak-x: fail 1.25 R9}
  - name: 4.2.16/members nothing to adjust
    given: {frameMembersScaled: false, 1: {shearX: 1500, shearY: 1500}}
    expect: {4.2.16/members: pass}
