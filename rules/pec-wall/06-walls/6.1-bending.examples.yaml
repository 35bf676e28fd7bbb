format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.1.3-a large eccentricity
    given: {N: 2000, Mx: 3800}
    expect: {A_aa: 6208 mm2, A_aa_c: 6208 mm2, A_p: 9600 mm2, h_w0: 1500 mm, h_pw: 1200 mm, e_a: 53.333 mm, N_Rmax: 12059 kN,
             xi_b: 0.53564, x: 677.12 mm, sigma_a: 305 MPa, N_pw: -261.58 kN, M_pw: 714.44 kN*m, Ne: 5306.7 kN*m, M_R: 5991.9 kN*m,
             M_u: 4485.3 kN*m, 6.1.3-1: pass 0.16585, 6.1.3-2: pass 0.88563 E8 E24 E26 no-caution, 6.1.3-4: not-applicable}
  - name: 6.1.3-b large eccentricity, seismic
    given: {situation: seismic, N: 2500, Mx: 5600}
    expect: {A_aa: 6208 mm2, A_aa_c: 6208 mm2, A_p: 9600 mm2, h_w0: 1500 mm, h_pw: 1200 mm, e_a: 53.333 mm, N_Rmax: 12059 kN,
             xi_b: 0.53564, x: 690.36 mm, sigma_a: 305 MPa, N_pw: -180.8 kN, M_pw: 766.57 kN*m, Ne: 7483.3 kN*m, M_R: 6080.2 kN*m,
             M_u: 5269.8 kN*m, 6.1.3-3: pass 0.17622, 6.1.3-4: fail 1.0462}
  - name: 6.1.3-c small eccentricity
    given: {N: 5500, Mx: 2600, building: {safetyClass: 1, importanceFactor: 1.1}}
    expect: {A_aa: 6208 mm2, A_aa_c: 6208 mm2, A_p: 9600 mm2, h_w0: 1500 mm, h_pw: 1200 mm, e_a: 53.333 mm, N_Rmax: 12059 kN,
             xi_b: 0.53564, x: 1004.5 mm, sigma_a: 150.39 MPa, N_pw: 1735.3 kN, M_pw: 1611 kN*m, Ne: 6743.3 kN*m, M_R: 7609.3 kN*m,
             M_u: 2774.2 kN*m, 6.1.3-1: pass 0.5017, 6.1.3-2: pass 0.97482 caution}
  - name: 6.1.3-d web plate wholly compressed
    given: {N: 10000, Mx: 1500}
    expect: {A_aa: 6208 mm2, A_aa_c: 6208 mm2, A_p: 9600 mm2, h_w0: 1500 mm, h_pw: 1200 mm, e_a: 53.333 mm, N_Rmax: 12059 kN,
             xi_b: 0.53564, x: 1344.2 mm, sigma_a: -110.95 MPa, N_pw: 2928 kN, M_pw: 1756.8 kN*m, Ne: 9033.3 kN*m, M_R: 8124.6 kN*m,
             M_u: 591.27 kN*m, 6.1.3-1: pass 0.82926, 6.1.3-2: fail 1.1118}
  - name: 6.1.3-e more axial force than the section can balance
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, N: 7800, Mx: 100, 1: {height: 2900}}
    expect: {A_aa: 4680 mm2, A_aa_c: 4680 mm2, A_p: 4800 mm2, h_w0: 1100 mm, h_pw: 800 mm, e_a: 40 mm, N_Rmax: 7407.6 kN,
             6.1.3-1: fail 1.053, 6.1.3-2: fail}
  - name: 6.1.3-f no axial force
    given: {thickness: 180, length: 1200, plateThickness: 6, stiffenerPairs: 1, stiffenerWidth: 87, concrete: C30, barCount: 8, barDiameter: 10, endA: {use: [H200, H180]}, endB: {use: [H200, H180]}, situation: seismic, N: 0, Mx: 2300, 1: {height: 2900}}
    expect: {A_aa: 4680 mm2, A_aa_c: 4680 mm2, A_p: 4800 mm2, h_w0: 1100 mm, h_pw: 800 mm, e_a: 40 mm, N_Rmax: 7407.6 kN, xi_b: 0.53564,
             x: 358.37 mm, sigma_a: 305 MPa, N_pw: -922.45 kN, M_pw: -192.42 kN*m, Ne: 2300 kN*m, M_R: 2084.4 kN*m, M_u: 2452.2 kN*m,
             6.1.3-3: pass 0, 6.1.3-4: pass 0.93793 caution}
  - name: 6.1.3-g C60 and thick flanges
    given: {thickness: 250, length: 2400, plateThickness: 10, stiffenerThickness: 8, stiffenerWidth: 120, steel: Q390B, concrete: C60, restraintHeight: 4200, endA: {depth: 300, flangeThickness: 20, webThickness: 12}, endB: {depth: 300, flangeThickness: 20, webThickness: 12}, situation: seismic, N: 9000, Mx: 17000}
    expect: {A_aa: 13120 mm2, A_aa_c: 13120 mm2, A_p: 18000 mm2, h_w0: 2250 mm, h_pw: 1800 mm, e_a: 80 mm, N_Rmax: 31039 kN, xi_b: 0.50848,
             x: 1088.6 mm, sigma_a: 330 MPa, N_pw: 315.28 kN, M_pw: 3071.1 kN*m, Ne: 27170 kN*m, M_R: 24674 kN*m, M_u: 18858 kN*m,
             6.1.3-3: pass 0.24646, 6.1.3-4: pass 0.93599 E25}
  - name: 6.1.3-h web plate of a weaker steel
    given: {length: 1800, webSteel: Q235B, concrete: C40, endA: {depth: 250, flangeThickness: 14}, endB: {depth: 250, flangeThickness: 14}, N: 1800, Mx: 5400}
    expect: {A_aa: 7376 mm2, A_aa_c: 7376 mm2, A_p: 10400 mm2, h_w0: 1675 mm, h_pw: 1300 mm, e_a: 60 mm, N_Rmax: 13611 kN, xi_b: 0.53564,
             x: 655.91 mm, sigma_a: 305 MPa, N_pw: -705.58 kN, M_pw: 195.71 kN*m, Ne: 6903 kN*m, M_R: 7057.8 kN*m, M_u: 5554.8 kN*m,
             6.1.3-1: pass 0.13224, 6.1.3-2: pass 0.97806}
  - name: 6.1.3-i shallow compression zone
    given: {thickness: 250, length: 1200, plateThickness: 6, stiffenerPairs: 0, steel: Q235B, concrete: C50, endA: {depth: 350, flangeThickness: 14}, endB: {depth: 350, flangeThickness: 14}, N: 300, Mx: 2200}
    expect: {A_aa: 9576 mm2, A_aa_c: 9576 mm2, A_p: 3000 mm2, h_w0: 1025 mm, h_pw: 500 mm, e_a: 40 mm, N_Rmax: 11693 kN, xi_b: 0.59352,
             x: 163.64 mm, sigma_a: 215 MPa, N_pw: -645 kN, M_pw: -161.25 kN*m, Ne: 2339.5 kN*m, M_R: 2480.1 kN*m, M_u: 2340.6 kN*m,
             6.1.3-1: pass 0.025657, 6.1.3-2: pass 0.94332 E27}
  - name: 6.1.3-j unequal ends
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}, restraintHeight: 3200, situation: seismic, N: 3000, Mx: 7000}
    expect: {A_aa: 5440 mm2, A_aa_c: 9080 mm2, A_p: 12000 mm2, h_w0: 1900 mm, h_pw: 1500 mm, e_a: 66.667 mm, N_Rmax: 15655 kN,
             xi_b: 0.53564, x: 710.87 mm, sigma_a: 305 MPa, N_pw: -1275.7 kN, M_pw: 248.97 kN*m, Ne: 9900 kN*m, M_R: 9289.7 kN*m,
             M_u: 8029.1 kN*m, 6.1.3-3: pass 0.16289, 6.1.3-4: pass 0.90584}
  - name: 6.1.3-k net tension
    given: {situation: seismic, N: -800, Mx: 1500}
    expect: {6.1.3-3: outside-scope E28, 6.1.3-4: outside-scope E28, 6.1.6-2: outside-scope E28, 6.1.5-4: pass}
  - name: 6.1.3 unequal ends, moment reversed
    like: 6.1.3-j
    given: {Mx: -7000}
    expect: {6.1.3-4: pass 0.894977}
  - name: 6.1.3 seismic axial force beyond the section
    given: {situation: seismic, N: 15000}
    expect: {6.1.3-3: fail 1.0573, 6.1.3-4: fail}
  - name: 6.1.3 each combination has its own depth
    given: {forces: [{id: C2, situation: persistent, N: 10000, Mx: 1500}]}
    expect: {x @C1: 677.12 mm, x @C2: 1344.2 mm, 6.1.3-2: fail 1.1118 @C2}
  - name: 6.1.3 a section beyond class 2
    given: {stiffenerPairs: 0}
    expect: {6.1.3-2: outside-scope E5}
  - name: 6.1.3 the safe estimate for a heavy end cannot convict
    given: {endA: {depth: 300, flangeThickness: 40}, N: 0, Mx: 4500}
    expect: {6.1.3-2: outside-scope}
  - name: 6.1.3 eccentricity from the height
    given: {restraintHeight: 15000}
    expect: {e_a: 60 mm}
  - name: 6.1.3 least eccentricity
    given: {length: 500}
    expect: {e_a: 20 mm}
  - name: 6.1.3 a shallow zone is cautioned
    like: 6.1.3-i
    given: {N: 0, Mx: 100}
    expect: {6.1.3-2: pass caution}
  - name: 6.1.3 so is one under a seismic combination
    like: 6.1.3-i
    given: {situation: seismic, N: 900, Mx: 100}
    expect: {6.1.3-4: pass caution}
  - name: 6.1.3/other-end met
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}, N: 9000, Mx: 100}
    expect: {6.1.3/other-end: pass 0.716527}
  - name: 6.1.3/other-end not met
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}, N: 14000, Mx: 100}
    expect: {6.1.3/other-end: fail 1.06179}
  - name: 6.1.3/other-end not applicable
    given: {length: 2000, stiffenerPairs: 3, concrete: C40, endA: {depth: 300, flangeThickness: 16, webThickness: 10}, endB: {flangeThickness: 10}}
    expect: {6.1.3/other-end: not-applicable}
  - name: 6.1.3/other-end not applicable (2)
    given: {N: 9000, Mx: 100}
    expect: {6.1.3/other-end: not-applicable}
  - name: 6.1.3/other-end the light end crushes although the moment is towards the end column
    given: {length: 2000, stiffenerPairs: 3, endA: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 30, webThickness: 16}, N: 16000, Mx: 1100}
    expect: {e_p: 254.671 mm, 6.1.3-2: pass 0.727048, 6.1.3/other-end: fail 1.15992 R4}
  - name: 6.1.3/other-end relieved by a larger moment
    given: {length: 2000, stiffenerPairs: 3, endA: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 30, webThickness: 16}, N: 16000, Mx: 3000}
    expect: {6.1.3/other-end: pass 0.987297}
  - name: 6.1.3/large-out-of-plane fully described
    given: {My: 26.98}
    expect: {M_uy: 269.846 kN*m, 6.1.3/large-out-of-plane: none}
  - name: 6.1.3/large-out-of-plane a thin plate in strong concrete, and a seismic moment
    given: {thickness: 250, plateThickness: 6, concrete: C60, situation: seismic, My: 50}
    expect: {M_uy: 444.902 kN*m, r_y: 0.095527, 6.1.3/large-out-of-plane: none}
  - name: 6.1.3/large-out-of-plane outside scope
    given: {forces: [{id: C2, situation: persistent, My: -27}]}
    expect: {6.1.3/large-out-of-plane: outside-scope E50}
  - name: 6.1.3/out-of-plane asked
    subject: building
    given: {W1: {My: 10}}
    expect: {6.1.3/out-of-plane: manual}
  - name: 6.1.3/out-of-plane not applicable
    subject: building
    expect: {6.1.3/out-of-plane: not-applicable assumed}
  - name: 6.1.4 a limb of four thicknesses
    subject: W2/flange
    given: {length: 800}
    expect: {6.1.1-1: outside-scope E29, 6.1.3-2: outside-scope, 6.1.6-1: outside-scope}
  - name: 6.1.4 a limb just longer
    subject: W2/flange
    given: {length: 810}
    expect: {6.1.1-1: pass E29}
  - name: 6.1.3 a light load beside an end column
    given: {N: 800, Mx: 300, endA: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 20, webThickness: 12}}
    expect: {6.1.3-2: pass E24}
  # The heavy end has 5239.2 kN, against 1893.4 kN of the other end and 2684 kN of the web.
  - name: 6.1.3 just too little load for a root
    given: {endA: {depth: 300, flangeThickness: 40}, N: 660}
    expect: {F_c: 1893.44 kN, 6.1.3-2: pass}
  - name: 6.1.3 just enough
    given: {endA: {depth: 300, flangeThickness: 40}, N: 665}
    expect: {F_c: 5239.2 kN}
  - name: 6.1.3 the heavy end as the other one
    given: {endA: {depth: 300, flangeThickness: 40}, N: 300, Mx: -1}
    expect: {6.1.3/other-end: pass}
  - name: 6.1.3 an axial overload is one violation
    given: {N: 14000}
    expect: {6.1.1-1: fail repeated, 6.1.3-1: fail, 6.1.3-2: fail repeated}
  - name: 6.1.3 and one in an earthquake, with unequal ends too
    given: {situation: seismic, N: 16000, Mx: 100, endA: {flangeThickness: 14}}
    expect: {6.1.1-2: fail repeated, 6.1.3-3: fail, 6.1.3-4: fail repeated, 6.1.3/other-end: fail}
