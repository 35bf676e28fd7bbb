format: 1
from: ../example-design.yaml
subject: J1
examples:
  - name: 7.1.2 met
    expect: {7.1.2: pass}
  - name: 7.1.2 not met
    given: {method: other}
    expect: {7.1.2: fail}
  - name: 7.1.5/bars met
    expect: {7.1.5/bars: pass}
  - name: 7.1.5/bars not met
    given: {wallBarsContinuous: false}
    expect: {7.1.5/bars: fail}
  - name: 7.1.5/beam-infill met
    given: {beamConcrete: C40}
    expect: {7.1.5/beam-infill: pass}
  - name: 7.1.5/beam-infill not met
    given: {beamConcrete: C45}
    expect: {7.1.5/beam-infill: fail}
  - name: 7.1.5/splice-infill met
    subject: P1
    expect: {7.1.5/splice-infill: pass}
  - name: 7.1.5/splice-infill not met
    subject: P1
    given: {G1: {strengthGrade: C35}}
    expect: {7.1.5/splice-infill: fail}
  - name: 7.1.6 asked
    subject: building
    expect: {7.1.6: manual}
  - name: 7.1.6 not applicable
    subject: building
    given: {J2: null}
    expect: {7.1.6: not-applicable}
  - name: 7.1.9 flats of 28 m
    subject: building
    given: {height: 28, 5..18: null}
    expect: {tall: false}
  - name: 7.1.9 taller flats
    subject: building
    given: {height: 28.5, 5..18: null}
    expect: {tall: true}
  - name: 7.1.9 offices above 24 m
    subject: building
    given: {height: 24.5, occupancy: office, 5..18: null}
    expect: {tall: true}
  - name: 7.1.9/beam-flanges met
    expect: {7.1.9/beam-flanges: pass}
  - name: 7.1.9/beam-flanges not met
    given: {weldClass: 2}
    expect: {7.1.9/beam-flanges: fail}
  - name: 7.1.9/splice met
    subject: P1
    expect: {7.1.9/splice: pass}
  - name: 7.1.9/splice met (2)
    subject: P1
    given: {method: welded, webWeld: full-penetration}
    expect: {7.1.9/splice: pass}
  - name: 7.1.9/splice not met
    subject: P1
    given: {method: welded, webWeld: fillet}
    expect: {7.1.9/splice: fail}
  - name: 7.1.9 a sound specification
    subject: building/welding
    given: {otherPenetrationClass: 2, appearanceClass: 2, siteGasShielded: true, tensionSplices: true, tensionSpliceWeld: full-penetration, tensionSpliceClass: 1}
    expect: {7.1.9/other-penetration: pass, 7.1.9/appearance: pass, 7.1.9/gas-shielded: pass, 7.1.9/tension-splices: pass}
  - name: 7.1.9 a lax one
    subject: building/welding
    given: {otherPenetrationClass: 3, appearanceClass: 3, siteGasShielded: false, tensionSplices: true, tensionSpliceWeld: full-penetration, tensionSpliceClass: 2}
    expect: {7.1.9/other-penetration: fail, 7.1.9/appearance: fail, 7.1.9/gas-shielded: fail, 7.1.9/tension-splices: fail}
  - name: 7.1.9 a stair head is no tenth storey
    design: {storeys: [{id: 5..9, height: 3000}, {id: 10, height: 3000, aboveRoof: true}]}
    given: {weldClass: 2, building: {height: 27}, 5..18: null}
    expect: {7.1.9/beam-flanges: not-applicable}
  - name: 7.1.9 a poor flange weld is one defect
    given: {flangeWeld: fillet}
    expect: {7.1.9/beam-flanges: fail, 7.3.9/flange-weld: fail repeated}
  - name: 7.1.9 a weld shows that there are tension splices
    subject: building/welding
    given: {tensionSplices: false, tensionSpliceWeld: fillet}
    expect: {7.1.9/tension-splices: fail caution}
  - name: 7.1.5 broken bars are one defect
    given: {wallBarsContinuous: false}
    expect: {7.1.5/bars: fail, 7.3.1/wall-bars: fail repeated}
