format: 1
from: example-design.yaml
subject: building
examples:
  - name: 3.6.11-a frame shear raised to 1.8 times its largest storey value
    subject: F1
    given: {building: {system: frame-plate-wall}, frameFactorX: 1, frameFactorY: 1}
    expect: {V_fx_needed: 1980 kN, F2: {V_fx_needed: 1980 kN}, F3: {V_fx_needed: 1980 kN}, F4: {V_fx_needed: 1980 kN}, 3.6.11/x: fail 2.82857,
      3.6.11/y: fail 2.82857}
  - name: 3.6.11 adjusted frame shear along X, met
    subject: F1
    given: {building: {system: frame-plate-wall}, frameShearX: 1500, frameFactorX: 1.5}
    expect: {3.6.11/x: pass 1}
  - name: 3.6.11 adjusted frame shear along Y, met
    subject: F1
    given: {building: {system: frame-plate-wall}, frameShearY: 1500, frameFactorY: 1.5}
    expect: {3.6.11/y: pass 1}
  - name: 3.6.12 a tenth is still a wall structure
    given: {system: frame-composite-wall, overturningX: 100000, overturningY: 100000, frameOverturningX: 10000, frameOverturningY: 10000}
    expect: {framed_composite: false}
  - name: 3.6.12 more than a tenth one way
    given: {system: frame-composite-wall, overturningX: 100000, overturningY: 100000, frameOverturningX: 10000, frameOverturningY: 10100}
    expect: {framed_composite: true}
  - name: 3.6.13 an outrigger and its neighbours do not count
    given: {system: frame-composite-wall-core, F1: {outrigger: true}}
    expect: {V_fx_max: 950 kN}
  - name: 3.6.13-a core building whose frame takes under 10 % of the base shear
    given: {system: frame-composite-wall-core, F1: {shearX: 16000, frameShearX: 900}, F2: {frameShearX: 1400}, F3: {frameShearX: 1200},
      F4: {frameShearX: 800}}
    expect: {core_factor: 1.1, 3.6.13/largest-x: fail 1.1429, F1: {V_fx_needed: 2400 kN}, F2: {V_fx_needed: 2400 kN},
      F3: {V_fx_needed: 2400 kN}, F4: {V_fx_needed: 2400 kN}}
  - name: 3.6.13 largest frame shear along X, met
    given: {system: frame-composite-wall-core, F1: {shearX: 11000}}
    expect: {3.6.13/largest-x: pass 1, weak_frame: false}
  - name: 3.6.13 largest frame shear along Y, on the limit
    given: {system: frame-composite-wall-core, F1: {shearY: 11000}}
    expect: {3.6.13/largest-y: pass 1}
  - name: 3.6.13 largest frame shear along Y, beyond the limit
    given: {system: frame-composite-wall-core, F1: {shearY: 11220}}
    expect: {3.6.13/largest-y: fail}
  - name: 3.6.13 column moments and beam forces follow the raised shear, met
    given: {system: frame-composite-wall-core, analysis: {frameMomentsAdjusted: true}}
    expect: {3.6.13/frame-moments: pass}
  - name: 3.6.13 column moments and beam forces follow the raised shear, not met
    given: {system: frame-composite-wall-core, analysis: {frameMomentsAdjusted: false}}
    expect: {3.6.13/frame-moments: fail}
  - name: 3.6.13 adjusted frame shear along X, just inside the limit
    subject: F1
    given: {building: {system: frame-plate-wall-core}, frameFactorX: 2.834}
    expect: {3.6.13/x: pass 0.998084}
  - name: 3.6.13 adjusted frame shear along X, beyond the limit
    subject: F1
    given: {building: {system: frame-plate-wall-core}, frameFactorX: 2.772}
    expect: {3.6.13/x: fail}
  - name: 3.6.13 adjusted frame shear along Y, on the limit
    subject: F1
    given: {building: {system: frame-plate-wall-core}, shearY: 14000, frameFactorY: 3}
    expect: {3.6.13/y: pass 1}
  - name: 3.6.13 adjusted frame shear along Y, beyond the limit
    subject: F1
    given: {building: {system: frame-plate-wall-core}, shearY: 14000, frameFactorY: 2.94}
    expect: {3.6.13/y: fail}
  - name: 3.6.13 core is detailed one grade higher, met
    subject: Core
    given: {building: {system: frame-plate-wall-core}, F1: {shearX: 12000}, detailingGrade: 3}
    expect: {3.6.13/core-detailing: pass 1 no-caution}
  - name: 3.6.13 core is detailed one grade higher, met (2)
    subject: Core
    given: {building: {system: frame-plate-wall-core, seismicGrade: 2}, F1: {shearX: 12000}, detailingGrade: 2}
    expect: {3.6.13/core-detailing: pass 1 caution}
  - name: 3.6.13 core is detailed one grade higher, not met
    subject: Core
    given: {building: {system: frame-plate-wall-core}, F1: {shearX: 12000}, detailingGrade: 4}
    expect: {3.6.13/core-detailing: fail}
  - name: 3.6.13 core shear is raised, up to the base shear, on the limit
    subject: Core
    given: {building: {system: frame-plate-wall-core}, F1: {shearX: 12000}, shearFactor: 1.1}
    expect: {3.6.13/core-shear: pass 1}
  - name: 3.6.13 core shear is raised, up to the base shear, beyond the limit
    subject: Core
    given: {building: {system: frame-plate-wall-core}, F1: {shearX: 12000}, shearFactor: 1.078}
    expect: {3.6.13/core-shear: fail}
  - name: 3.6.14 grade 3
    subject: W1
    given: {building: {forcesAmplified: false, seismicGrade: 3}}
    expect: {V_d: 1200 kN}
  - name: 3.6.14 core behind a weak frame
    subject: W1
    given: {building: {forcesAmplified: false, seismicGrade: 3, system: frame-composite-wall-core}, F1: {shearX: 12000}}
    expect: {V_d: 1320 kN}
  - name: 3.6.14 above the bottom zone
    subject: W1
    given: {building: {forcesAmplified: false, seismicGrade: 3}, storey: F2}
    expect: {V_d: 1000 kN}
  - name: 3.6.14 a combination that vertical earthquake leads
    subject: W1
    given: {building: {forcesAmplified: false, seismicGrade: 2}, situation: vertical-seismic}
    expect: {V_d: 1400 kN}
  - name: 3.6.11 a factor that is needed and not given
    subject: F1
    given: {building: {system: frame-plate-wall}}
    expect: {3.6.11/x: needs-data storey.frameFactorX}
  - name: 3.6.11 a quarter of the base shear needs no factor, and no other storey
    subject: F1
    given: {building: {system: frame-plate-wall}, frameShearX: 2250, F2: {frameShearX: null}}
    expect: {3.6.11/x: pass 1}
  - name: 3.6.11 no factor mends a frame that takes nothing
    subject: F2
    given: {building: {system: frame-plate-wall}, frameShearX: 0}
    expect: {3.6.11/x: fail}
  - name: 3.6.11 a lift room has no frame to adjust
    subject: R
    design: {storeys: [{id: R, height: 3000}]}
    given: {building: {system: frame-plate-wall}, frameShearX: 0}
    expect: {3.6.11/x: not-applicable, building: {V_fy_max: 1100 kN}}
  - name: 3.6.12 one direction is enough to make a frame-wall structure
    subject: building
    given: {system: frame-composite-wall, overturningX: 100000, frameOverturningX: 10100}
    expect: {framed_composite: true}
  - name: 3.6.13 a lift room over a core
    subject: R
    design: {storeys: [{id: R, height: 3000}]}
    given: {building: {system: frame-plate-wall-core}, frameShearX: 0}
    expect: {3.6.13/x: not-applicable}
  - name: 3.6.13 the frame is weak along X and the wall runs along Y
    subject: W1
    given: {building: {system: frame-composite-wall-core, forcesAmplified: false, seismicGrade: 4}, F1: {shearX: 12000}, direction: y}
    expect: {V_d: 1000 kN}
  - name: 3.6.13 a wall with no direction is raised for either
    subject: W1
    given: {building: {system: frame-composite-wall-core, forcesAmplified: false, seismicGrade: 4}, F1: {shearX: 12000}, direction: null}
    expect: {V_d: 1100 kN}
  - name: 3.6.11 a factor that is short only by its printed rounding
    subject: F1
    given: {building: {system: frame-plate-wall}, frameFactorX: 2.8281}
    expect: {3.6.11/x: pass}
  - name: 3.6.11 shears that suffice need no overturning moments
    subject: F1
    given: {building: {system: frame-composite-wall}, frameFactorX: 3, frameFactorY: 3}
    expect: {3.6.11/x: pass 0.942857}
  - name: 3.6.11 shears that fall short do
    subject: F1
    given: {building: {system: frame-composite-wall}, frameFactorX: 3, frameFactorY: 2}
    expect: {3.6.11/y: needs-data}
  - name: 3.6.13 no shear has to be raised, so no moment has
    subject: building
    given: {system: frame-plate-wall-core, F1: {frameShearX: 2300, frameShearY: 2300}, F2: {frameShearX: 2300, frameShearY: 2300},
      F3: {frameShearX: 2300, frameShearY: 2300}, F4: {frameShearX: 2300, frameShearY: 2300}}
    expect: {3.6.13/frame-moments: not-applicable}
