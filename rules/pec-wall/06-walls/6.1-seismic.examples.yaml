format: 1
from: ../example-design.yaml
subject: building
examples:
  - name: 6.1.7/start met
    given: {zoneTo: 1}
    expect: {6.1.7/start: pass}
  - name: 6.1.7/start not met
    given: {zoneFrom: 2}
    expect: {6.1.7/start: fail}
  - name: 6.1.7/height on the limit
    expect: {6.1.7/height: pass 1}
  - name: 6.1.7/height not met
    given: {height: 61}
    expect: {6.1.7/height: fail}
  - name: 6.1.7-a a tenth of the height
    given: {height: 87, 1: {height: 4200}, 2: {height: 2900}}
    expect: {h_zone: 8.7 m, zone_top: 3}
  - name: 6.1.7-b a low building
    given: {height: 24, 1: {height: 3600}}
    expect: {h_zone: 3.6 m, zone_least: 1, zone_top: 2}
  - name: 6.1.7 just above 24 m, with no zone declared
    given: {height: 24.5, zoneFrom: null, zoneTo: null}
    expect: {h_zone: 6 m, zone_bottom: 1, zone_top: 2, 6.1.7/height: needs-data}
  - name: 6.1.7/wall-height reaches the roof
    given: {wallHeight: 52.5}
    expect: {6.1.7/wall-height: none}
  - name: 6.1.7/wall-height stops short
    given: {wallHeight: 52.4}
    expect: {6.1.7/wall-height: needs-data}
  - name: 6.1.7/fixed-end met
    given: {1: {basement: true}, fixityDepth: 1}
    expect: {6.1.7/fixed-end: pass}
  - name: 6.1.7/fixed-end not met
    given: {1: {basement: true}, fixityDepth: 1, zoneFrom: 2}
    expect: {zone_bottom: 0, 6.1.7/fixed-end: fail}
  - name: 6.1.7/fixed-end not applicable
    expect: {6.1.7/fixed-end: not-applicable}
  - name: 6.1.8/pair fully described
    subject: W1
    given: {coupledWith: [W2/web], W2/web: {coupledWith: [W1]}}
    expect: {6.1.8/pair: none}
  - name: 6.1.8/pair needs data
    subject: W1
    given: {coupledWith: [W2/web]}
    expect: {6.1.8/pair: needs-data}
  - name: 6.1.8/small-tension met
    subject: W1
    given: {coupledWith: [W2/web], situation: seismic, N: -1000, Mx: 710}
    expect: {6.1.8/small-tension: pass 0.985915}
  - name: 6.1.8/small-tension not met
    subject: W1
    given: {coupledWith: [W2/web], situation: seismic, N: -1000, Mx: 700}
    expect: {6.1.8/small-tension: fail}
  - name: 6.1.8/moment on the limit
    subject: W1
    given: {coupledWith: [W2/web], W2/web: {N: -100}, building: {forcesAmplified: true}, situation: seismic, Mx: 1250, unamplifiedMx: 1000}
    expect: {6.1.8/moment: pass 1}
  - name: 6.1.8/moment not met
    subject: W1
    given: {coupledWith: [W2/web], W2/web: {N: -100}, building: {forcesAmplified: true}, situation: seismic, Mx: 1200, unamplifiedMx: 1000}
    expect: {6.1.8/moment: fail}
  - name: 6.1.8/shear on the limit
    subject: W1
    given: {coupledWith: [W2/web], W2/web: {N: -100}, building: {forcesAmplified: true}, situation: seismic, V: 1500, unamplifiedV: 1000}
    expect: {6.1.8/shear: pass 1}
  - name: 6.1.8/shear not met
    subject: W1
    given: {coupledWith: [W2/web], W2/web: {N: -100}, building: {forcesAmplified: true}, situation: seismic, V: 1200, unamplifiedV: 1000}
    expect: {6.1.8/shear: fail}
  - name: 6.1.8-a the other limb in tension
    subject: W1
    given: {situation: seismic, Mx: 3000, V: 850, coupledWith: [W2/web], W2/web: {N: -100}, building: {seismicGrade: 1}}
    expect: {M: 3750 kN*m, V_d: 1700 kN}
  - name: 6.1.9-a grade 1 above the zone
    subject: W1
    given: {situation: seismic, Mx: 3000, V: 850, storey: 3, building: {seismicGrade: 1}}
    expect: {M: 3600 kN*m, V_d: 1105 kN}
  - name: 6.1.9 already amplified
    like: 6.1.9-a
    subject: W1
    given: {building: {forcesAmplified: true}}
    expect: {M: 3000 kN*m, V_d: 850 kN, M_0: 2500 kN*m}
  - name: 6.1.10-a grade 2 in the zone
    subject: W1
    given: {situation: seismic, Mx: 3000, V: 850, building: {seismicGrade: 2}}
    expect: {M: 3000 kN*m, V_d: 1190 kN}
  - name: 6.1.10 grade 3 at the top of the zone
    subject: W1
    given: {situation: seismic, V: -850, storey: 2}
    expect: {V_d: 1020 kN}
  - name: 6.1.10 amplified by the design, whose zone stops a storey short
    subject: W1
    given: {situation: seismic, V: 850, storey: 2, building: {forcesAmplified: true, zoneTo: 1}}
    expect: {V_0: 850 kN, V_d: 1020 kN}
  - name: 6.1.10 amplified by the design, whose zone leaves out the basement above the fixed end
    subject: W1
    given: {situation: seismic, V: 850, 1: {basement: true}, building: {forcesAmplified: true, fixityDepth: 1, zoneFrom: 2}}
    expect: {V_d: 1020 kN}
  - name: 6.1.10 amplified by the design for grade 3 where the table asks for grade 2
    subject: W1
    given: {situation: seismic, V: 1200, building: {forcesAmplified: true, intensity: 8(0.20g)}}
    expect: {V_0: 1000 kN, V_d: 1400 kN}
  - name: 6.1.10 not said whether the forces are amplified
    subject: W1
    given: {situation: seismic, building: {forcesAmplified: null}}
    expect: {6.1.6-2: needs-data}
  - name: 6.1.11-a grade 1
    subject: W1
    given: {gravityAxialForce: 6600, building: {seismicGrade: 1}}
    expect: {A_cn: 295680 mm2, n: 0.56639, n_limit: 0.55, 6.1.11: fail 1.0298 should E13 E33}
  - name: 6.1.11-b grade 2
    subject: W1
    given: {length: 1800, webSteel: Q235B, concrete: C40, endA: {depth: 250, flangeThickness: 14}, endB: {depth: 250, flangeThickness: 14}, gravityAxialForce: 6500, building: {seismicGrade: 2}}
    expect: {A_cn: 332540 mm2, n: 0.49668, n_limit: 0.6, 6.1.11: pass 0.8278}
  - name: 6.1.11 grade 4
    subject: W1
    given: {building: {height: 24, seismicGrade: 4}}
    expect: {n_limit: 0.8}
  - name: 6.1.7 walls stated lower than the building
    given: {height: 70, wallHeight: 50}
    expect: {h_zone: 7 m}
  - name: 6.1.7 a fixed end below the lowest basement
    given: {1: {basement: true}, fixityDepth: 3}
    expect: {zone_bottom: 0}
  - name: 6.1.8 only the forces before amplification can show the factor
    subject: W1
    given: {situation: seismic, coupledWith: [W2/web], W2/web: {situation: seismic, N: -100, coupledWith: [W1]}, building: {forcesAmplified: true}}
    expect: {6.1.8/moment: needs-data, 6.1.8/shear: needs-data}
  - name: 6.1.11 a gravity force far below the persistent one
    subject: W1
    given: {gravityAxialForce: 700, N: 15000}
    expect: {n: 0.643626, 6.1.11: fail caution}
  - name: 6.1.8 only the limb in tension names the pair
    subject: W1
    given: {situation: seismic, W2/web: {N: -100, coupledWith: [W1]}}
    expect: {eta_pair: 1.25}
