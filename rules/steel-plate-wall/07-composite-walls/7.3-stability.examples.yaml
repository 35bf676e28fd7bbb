format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.3.1-a ordinary storey, phi_x capped at 1, earthquake
    given: {concrete: C40, situation: seismic, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm,
      effectiveLengthX: 3000 mm, N: 6500 kN, Mx: 2800 kN*m}
    pin: {gamma_RE: 0.85}
    expect: {N_u: 10960 kN, M_ux: 3095.4 kN*m, alpha_c: 0.3794, lambda_0x: 0.070169, phi_x: 1, xi: 0.987, N_Ex: 2590800 kN, 7.3.1-1: pass 0.87882}
  - name: 7.3.1-b short limb through two storeys, the moment amplifier decides
    given: {concrete: C40, situation: persistent, building: {safetyClass: 2}, thickness: 150 mm, length: 800 mm, plateThickness: 5 mm,
      diaphragmThickness: 5 mm, effectiveLengthX: 8400 mm, N: 2900 kN, Mx: 540 kN*m, cells: [{id: c, repeat: 4}]}
    expect: {N_u: 5579.9 kN, M_ux: 851.68 kN*m, alpha_c: 0.3714, lambda_0x: 0.38908, phi_x: 0.91338, xi: 0.65362, N_Ex: 42902 kN,
      7.3.1-1: fail 1.0577}
  - name: 7.3.1 stability in the plane, met
    given: {N: 5000, Mx: 3800, situation: seismic}
    expect: {7.3.1-1: pass, 7.3.1-1/GB55002: fail}
  - name: 7.3.2-a low axial force (first formula)
    given: {concrete: C40, situation: persistent, building: {safetyClass: 2}, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm,
      diaphragmThickness: 5 mm, effectiveLengthY: 3000 mm, N: 1800 kN, Mx: 2600 kN*m}
    expect: {N_u: 10960 kN, M_ux: 3095.4 kN*m, alpha_c: 0.3794, N_uk: 13751 kN, N_Ey_elastic: 34003 kN, lambda_ny: 0.63592, phi_y: 0.81175,
      n_y: 0.20233, 7.3.2: pass 0.79607}
  - name: 7.3.2-b high axial force (second formula), earthquake
    given: {concrete: C50, situation: seismic, thickness: 200 mm, length: 2400 mm, plateThickness: 6 mm, diaphragmThickness: 6 mm,
      effectiveLengthY: 4200 mm, N: 15500 kN, Mx: 6500 kN*m, cells: [{id: c, length: 240, repeat: 10}]}
    pin: {gamma_RE: 0.85}
    expect: {N_u: 22705 kN, M_ux: 8941.3 kN*m, alpha_c: 0.44643, N_uk: 28846 kN, N_Ey_elastic: 60401 kN, lambda_ny: 0.69106, phi_y: 0.78403,
      n_y: 0.74012, 7.3.2: pass 0.83572}
  - name: 7.3.2 stability out of the plane, not met
    given: {N: 9000}
    expect: {7.3.2: fail}
  - name: 7.3.2 stability out of the plane, met
    given: {N: 10800, situation: seismic}
    expect: {7.3.2: pass, 7.3.2/GB55002: fail}
  - name: 7.3.2 stability out of the plane, outside the standard
    given: {construction: tied, N: 9000, supports: [{at: start, by: Flange, heldByBeams: true}]}
    expect: {7.3.2: outside-scope}
  - name: 7.3.2 stability out of the plane, not met (2)
    given: {construction: tied, N: 9700, supports: [{at: start, by: Flange, heldByBeams: true}]}
    expect: {7.3.2: fail}
  - name: 7.3.2 out-of-plane moment, no finding
    given: {My: 35}
    expect: {7.3.2/My: none, M_uy: 353.8 kN*m}
  - name: 7.3.2 out-of-plane moment, outside the standard
    given: {My: -36}
    expect: {7.3.2/My: outside-scope}
  - name: 7.3.2 out-of-plane moment, outside the standard (2)
    given: {forces: [{id: C2, situation: persistent, N: 0, Mx: 0, My: 40, V: 0}]}
    expect: {7.3.2/My: outside-scope}
  - name: 7.3.2 out-of-plane moments, left to the reviewer
    subject: building
    given: {W1: {My: 10}, Flange: null}
    expect: {7.3.2/small-My: manual}
  - name: 7.3.3-a stability factor at the 7.4.1 limit, above 0.97 in the commentary
    pin: {lambda_0x: 0.215}
    expect: {phi_x: 0.97004}
  - name: 7.3.4 an effective length that no support could give
    subject: W1
    given: {effectiveLengthX: 1000, effectiveLengthY: 1000}
    expect: {L_x: 1500 mm, L_y: 1500 mm}
  - name: 7.3.4 a support between the floors is cautioned
    subject: W1
    given: {effectiveLengthY: 2900}
    expect: {L_y: 2900 mm, 7.3.2: pass caution}
  - name: 7.3.4 the storey height is not
    subject: W1
    given: {effectiveLengthY: 3000}
    expect: {7.3.2: pass no-caution}
