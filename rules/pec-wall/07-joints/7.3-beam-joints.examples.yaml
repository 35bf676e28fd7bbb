format: 1
from: ../example-design.yaml
subject: J1
examples:
  - name: 7.3.1/wall-continuous met
    expect: {7.3.1/wall-continuous: pass}
  - name: 7.3.1/wall-continuous not met
    given: {wallSteelContinuous: false}
    expect: {7.3.1/wall-continuous: fail}
  - name: 7.3.1/wall-bars met
    expect: {7.3.1/wall-bars: pass}
  - name: 7.3.1/wall-bars not met
    given: {wallBarsContinuous: false}
    expect: {7.3.1/wall-bars: fail}
  - name: 7.3.1/beam-bars met
    given: {beamBarsAnchored: true}
    expect: {7.3.1/beam-bars: pass}
  - name: 7.3.1/beam-bars not met
    given: {beamBarsAnchored: false}
    expect: {7.3.1/beam-bars: fail}
  - name: 7.3.1/rigid-diaphragms met
    given: {diaphragms: 1}
    expect: {7.3.1/rigid-diaphragms: pass}
  - name: 7.3.1/rigid-diaphragms not met
    given: {diaphragms: 0}
    expect: {7.3.1/rigid-diaphragms: fail}
  - name: 7.3.1/rigid-two-diaphragms on the limit
    given: {diaphragms: 2}
    expect: {7.3.1/rigid-two-diaphragms: pass 1}
  - name: 7.3.1/rigid-two-diaphragms not met
    given: {diaphragms: 1}
    expect: {7.3.1/rigid-two-diaphragms: fail}
  - name: 7.3.1/rigid-parts met
    given: {flangesConnected: true, webConnected: true}
    expect: {7.3.1/rigid-parts: pass}
  - name: 7.3.1/rigid-parts not met
    given: {flangesConnected: true, webConnected: false}
    expect: {7.3.1/rigid-parts: fail}
  - name: 7.3.1/one-sided met
    given: {outOfPlane: true, bothSides: true}
    expect: {7.3.1/one-sided: pass}
  - name: 7.3.1/one-sided not met
    given: {outOfPlane: true, bothSides: false}
    expect: {7.3.1/one-sided: fail}
  - name: 7.3.1/stub met
    given: {stub: true, stubWeld: full-penetration}
    expect: {7.3.1/stub: pass}
  - name: 7.3.1/stub not met
    given: {stub: true, stubWeld: fillet}
    expect: {7.3.1/stub: fail}
  - name: 7.3.1/pinned-web met
    subject: J2
    given: {webConnected: true}
    expect: {7.3.1/pinned-web: pass}
  - name: 7.3.1/pinned-web not met
    subject: J2
    given: {webConnected: false}
    expect: {7.3.1/pinned-web: fail}
  - name: 7.3.1/pinned-diaphragms met
    subject: J2
    given: {diaphragms: 1}
    expect: {7.3.1/pinned-diaphragms: pass}
  - name: 7.3.1/pinned-diaphragms not met
    subject: J2
    given: {diaphragms: 0}
    expect: {7.3.1/pinned-diaphragms: fail}
  - name: 7.3.1/pinned-two-diaphragms on the limit
    subject: J2
    given: {diaphragms: 2}
    expect: {7.3.1/pinned-two-diaphragms: pass 1}
  - name: 7.3.1/pinned-two-diaphragms not met
    subject: J2
    given: {diaphragms: 1}
    expect: {7.3.1/pinned-two-diaphragms: fail}
  - name: 7.3.2 on the limits
    given: {endCast: false, beamStiffness: 60000 kN*m2, uncasedStiffness: 60000 kN*m2, beamUltimateMoment: 400, uncasedUltimateMoment: 400, uncasedShearResistance: 150}
    expect: {7.3.2/stiffness: pass 1, 7.3.2/ultimate: pass 1, 7.3.2/shear: pass 1 E41}
  - name: 7.3.2 too weak
    given: {endCast: false, beamStiffness: 60000 kN*m2, uncasedStiffness: 50000 kN*m2, beamUltimateMoment: 400, uncasedUltimateMoment: 380, uncasedShearResistance: 140}
    expect: {7.3.2/stiffness: fail, 7.3.2/ultimate: fail, 7.3.2/shear: fail}
  - name: 7.3.3-a restraint moment
    subject: J2
    given: {boltMomentResistance: 11.7, weldMomentResistance: 20, plateMomentResistance: 20}
    expect: {M_j: 11.7 kN*m, 7.3.3: pass 1}
  - name: 7.3.3 not met
    subject: J2
    given: {boltMomentResistance: 20, weldMomentResistance: 11, plateMomentResistance: 20}
    expect: {7.3.3: fail}
  - name: 7.3.3 not applicable
    subject: J2
    given: {tiedByCastSlab: true}
    expect: {7.3.3: not-applicable}
  - name: 7.3.3 shear on the limits
    subject: J2
    given: {boltShearResistance: 180, weldShearResistance: 180, plateShearResistance: 180}
    expect: {7.3.3/bolts: pass 1, 7.3.3/weld: pass 1, 7.3.3/plate: pass 1}
  - name: 7.3.3 too much shear
    subject: J2
    given: {V: -190, situation: vertical-seismic, boltShearResistance: 180, weldShearResistance: 180, plateShearResistance: 180}
    expect: {7.3.3/bolts: fail 1.05556, 7.3.3/weld: fail, 7.3.3/plate: fail}
  - name: 7.3.4/combinations needs data
    expect: {7.3.4/combinations: needs-data}
  - name: 7.3.4/combinations fully described
    given: {forces: [{id: C2, situation: persistent, M: 100, V: 80}]}
    expect: {7.3.4/combinations: none}
  - name: 7.3.4/combinations needs data (2)
    given: {situation: persistent}
    expect: {7.3.4/combinations: needs-data}
  - name: 7.3.4/moment met
    expect: {7.3.4/moment: pass 0.803571}
  - name: 7.3.4/moment not met
    given: {method: welded, situation: persistent}
    expect: {7.3.4/moment: fail 1.07143}
  - name: 7.3.4/shear on the limit
    given: {shearResistance: 150}
    expect: {7.3.4/shear: pass 1}
  - name: 7.3.4/shear not met
    given: {shearResistance: 140}
    expect: {7.3.4/shear: fail}
  - name: 7.3.7/moment on the limit
    given: {flangeUltimateMoment: 390, webUltimateMoment: 67.5}
    expect: {7.3.7/moment: pass 1 E41}
  - name: 7.3.7/moment not met
    given: {method: welded, beamSteel: Q235B, flangeUltimateMoment: 390, webUltimateMoment: 70}
    expect: {7.3.7/moment: fail 1.06522}
  - name: 7.3.7/shear on the limit
    given: {ultimateShear: 270, clearSpan: 4000, gravityShear: 60}
    expect: {7.3.7/shear: pass 1}
  - name: 7.3.7/shear not met
    given: {ultimateShear: 260, clearSpan: 4000, gravityShear: 60}
    expect: {7.3.7/shear: fail}
  - name: 7.3.7/bolts met
    expect: {7.3.7/bolts: pass}
  - name: 7.3.7/bolts not met
    given: {bolts: high-strength-bearing}
    expect: {7.3.7/bolts: fail}
  - name: 7.3.1/wall-moment left out beside a rigid beam square to the wall
    given: {outOfPlane: true}
    expect: {7.3.1/wall-moment: needs-data}
  - name: 7.3.1/wall-moment given
    given: {outOfPlane: true, W1: {My: 10}}
    expect: {7.3.1/wall-moment: none}
  - name: 7.3.3/combinations fully described
    subject: J2
    expect: {7.3.3/combinations: none}
  - name: 7.3.3/combinations only seismic
    subject: J2
    given: {situation: seismic}
    expect: {7.3.3/combinations: needs-data}
  - name: 7.3.1 a stub of a leg leaves the wall straight
    given: {wall: W2/web, outOfPlane: true, bothSides: false, W2/flange: {length: 500}}
    expect: {7.3.1/one-sided: fail}
  - name: 7.3.1 a weld shows that there is a stub
    given: {stubWeld: fillet}
    expect: {7.3.1/stub: fail caution}
  - name: 7.3.4 design resistances above the ultimate ones
    given: {flangeUltimateMoment: 180, webUltimateMoment: 20, shearResistance: 400, ultimateShear: 100}
    expect: {7.3.4/moment: fail 1.125 caution, 7.3.4/shear: fail 1.5 caution}
  - name: 7.3.7 a plastic moment below the design moment
    given: {beamPlasticMoment: 100, forces: [{id: C2, situation: persistent, M: 50, V: 50}]}
    expect: {M_p: 225 kN*m}
