format: 1
from: example-design.yaml
subject: S1
examples:
  - name: 5.2.2 vertical stiffeners run on through the floors, met
    given: {stiffenersContinuous: true}
    expect: {5.2.2/continuity: pass}
  - name: 5.2.2 vertical stiffeners run on through the floors, not met
    given: {stiffenersContinuous: false}
    expect: {5.2.2/continuity: fail}
  - name: 5.2.2 stiffener at the bottom flange of a strong beam, met
    given: {adjacentBeams: [{id: B, depth: 500, flangeWidth: 200, flangeThickness: 16, webThickness: 10, steel: Q355B,
      columnPlasticMoment: 740, stiffenerLength: 500, stiffenerWidth: 200, stiffenerThickness: 16}]}
    expect: {5.2.2/beam-stiffener: pass 1, S1/B: {M_pb: 744.208 kN*m}}
  - name: 5.2.2 stiffener at the bottom flange of a strong beam, not met
    given: {adjacentBeams: [{id: B, depth: 500, flangeWidth: 200, flangeThickness: 16, webThickness: 10, steel: Q355B,
      columnPlasticMoment: 740, stiffenerLength: 0}]}
    expect: {5.2.2/beam-stiffener: fail}
  - name: 5.2.2 axial force within 0.7 of the resistance, outside the standard
    given: {N: -100}
    expect: {5.2.2/axial: outside-scope}
  - name: 5.2.2 shear with vertical stiffeners, not met
    given: {N: -100, V: -6000}
    expect: {5.2.2-8: fail 1.53329}
  - name: 5.2.2-a closed stiffeners on both faces, uniform compression only
    given: {steel: Q355, situation: persistent, building: {safetyClass: 2}, length: 3600 mm, clearHeight: 3000 mm, plateThickness: 10 mm,
      verticalStiffeners: {count: 3, outstand: 80 mm, thickness: 6 mm, width: 100 mm}, N: 5000 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_sp: 825 mm, A_s: 3120 mm2, J_s: 1.1815e+07 mm4, chi_st: 1.6592, k_sigma_sp: 6.637, beta: 0.2898, A_e: 8901.7 mm2,
      I_sy: 1.1776e+07 mm4, strut_curve: b, lambda_n_st: 1.0899, phi_st: 0.5461, chi_c: 0.37952, I_sy_sigma_th: 9068400 mm4,
      sigma_g_cr: 233.99 MPa, rho_g: 0.73865, xi: 1.088, rho_c_v: 0.54875, 5.2.2-25: pass 0.6586, 5.2.2/axial: pass 0.94086,
      5.2.2-44: pass 0.62355}
  - name: 5.2.2-b flat bars on both faces (curve c), tall sub-panels, compression above 0.7 of the resistance
    given: {steel: Q235, situation: persistent, building: {safetyClass: 2}, length: 3200 mm, clearHeight: 3200 mm, plateThickness: 8 mm,
      verticalStiffeners: {count: 3, outstand: 100 mm, thickness: 10 mm, section: flat}, N: 2000 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_sp: 800 mm, A_s: 2000 mm2, J_s: 66667 mm4, chi_st: 1.2396, k_sigma_sp: 4.9582, beta: 0.26008, A_e: 5329 mm2, I_sy: 6666700 mm4,
      strut_curve: c, lambda_n_st: 0.97268, phi_st: 0.51435, chi_c: 0.3263, I_sy_sigma_th: 3912600 mm4, sigma_g_cr: 154.02 MPa, rho_g: 0.76286,
      xi: 0.9774, rho_c_v: 0.3263, 5.2.2-25: pass 0.90216, 5.2.2/axial: fail 1.2888, 5.2.2-44: pass 0.56594}
  - name: 5.2.2-c flat bars on one face (curve d), shear only, below the threshold stiffness
    given: {steel: Q235, situation: seismic, length: 3600 mm, clearHeight: 3000 mm, plateThickness: 10 mm, verticalStiffeners: {count: 3,
      outstand: 110 mm, thickness: 10 mm, section: flat, faces: one}, N: 0 kN, V: 2200 kN, Mx: 0 kN*m}
    expect: {a_sp: 900 mm, A_s: 1100 mm2, J_s: 36667 mm4, chi_st: 1.077, k_sigma_sp: 4.3082, beta: 0.26774, A_e: 5919.3 mm2, I_sy: 3818300 mm4,
      strut_curve: d, lambda_n_st: 1.2699, phi_st: 0.33351, phi_0_tau: 0.12372, phi_sp_tau: 0.81484, I_sy_tau_th: 1.893e+07 mm4,
      I_sy_eff: 2053600 mm4, 5.2.2-8: fail 1.2781, 5.2.2-44: pass 0.23039}
  - name: 5.2.2-d closed stiffeners on both faces, compression, bending and shear, earthquake
    given: {steel: Q355, situation: seismic, length: 3600 mm, clearHeight: 3000 mm, plateThickness: 12 mm, verticalStiffeners: {count: 4,
      outstand: 130 mm, thickness: 12 mm, width: 100 mm}, N: 4000 kN, V: 6500 kN, Mx: 1500 kN*m}
    expect: {a_sp: 640 mm, A_s: 8640 mm2, J_s: 4.5067e+07 mm4, chi_st: 1.6664, k_sigma_sp: 6.6655, beta: 0.40682, A_e: 16089 mm2,
      I_sy: 7.5712e+07 mm4, strut_curve: b, lambda_n_st: 0.57787, phi_st: 0.83879, chi_c: 0.76523, I_sy_sigma_th: 2.8922e+07 mm4,
      sigma_g_cr: 1128.3 MPa, rho_g: 1, xi: 1.1558, rho_c_v: 0.95779, 5.2.2-25: pass 0.14087, 5.2.2/axial: pass 0.25156, alpha_0: 0.76923,
      beta_1: 0.38315, beta_2: 0.35651, chi_c1: 0.75637, sigma_b0: 13.473 MPa, sigma_g_cr1: 1528.1 MPa, xi_1: 1.1822, rho_c_v1: 0.95939,
      5.2.2-42: pass 0.22853, phi_0_tau: 0.11794, phi_sp_tau: 1, I_sy_tau_th: 1.2271e+07 mm4, I_sy_eff: 1.6785e+07 mm4, 5.2.2-8: pass 0.68783,
      5.2.2-43: pass 0.88929, 5.2.2-44: pass 0.72298}
  - name: 5.2.2-e narrow wall, light closed stiffeners on one face (curve c), plate action counts
    given: {steel: Q235, situation: persistent, building: {safetyClass: 2}, length: 1800 mm, clearHeight: 3000 mm, plateThickness: 12 mm,
      verticalStiffeners: {count: 2, outstand: 50 mm, thickness: 4 mm, width: 50 mm, faces: one}, N: 1400 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_sp: 566.67 mm, A_s: 600 mm2, J_s: 600000 mm4, chi_st: 1.4632, k_sigma_sp: 5.8527, beta: 0.48997, A_e: 7863.6 mm2,
      I_sy: 782470 mm4, strut_curve: c, lambda_n_st: 3.2333, phi_st: 0.085051, chi_c: 0.083483, I_sy_sigma_th: 1.5726e+07 mm4,
      sigma_g_cr: 55.766 MPa, rho_g: 0.42359, xi: 2.5211, rho_c_v: 0.42359, 5.2.2-25: pass 0.67424, 5.2.2/axial: pass 0.9632,
      5.2.2-44: pass 0.29144}
  - name: 5.2.2-f stiffener exhausted by compression, the denominator of 5.2.2-43 is negative
    given: {steel: Q235, situation: persistent, building: {safetyClass: 2}, length: 4000 mm, clearHeight: 3600 mm, plateThickness: 10 mm,
      verticalStiffeners: {count: 3, outstand: 90 mm, thickness: 8 mm, section: flat, faces: one}, N: 2600 kN, V: 300 kN, Mx: 0 kN*m}
    expect: {a_sp: 1000 mm, A_s: 720 mm2, J_s: 15360 mm4, chi_st: 1.0299, k_sigma_sp: 4.1195, beta: 0.24068, A_e: 5533.7 mm2,
      I_sy: 1754300 mm4, strut_curve: d, lambda_n_st: 2.1737, phi_st: 0.15904, chi_c: 0.082097, I_sy_sigma_th: 5441300 mm4,
      sigma_g_cr: 27.917 MPa, rho_g: 0.41467, xi: 1.0334, rho_c_v: 0.25999, 5.2.2-25: fail 1.1033, 5.2.2/axial: fail 1.5761,
      phi_0_tau: 0.090832, phi_sp_tau: 0.70246, I_sy_tau_th: 2.6739e+07 mm4, I_sy_eff: 0 mm4, 5.2.2-8: pass 0.66056, 5.2.2-43: fail,
      5.2.2-44: pass 0.60317}
  - name: 5.2.2-l wide wall, light closed stiffeners on one face, the plate weight is limited to h_s/a_s
    given: {steel: Q355, situation: persistent, building: {safetyClass: 2}, length: 7200 mm, clearHeight: 3000 mm, plateThickness: 16 mm,
      verticalStiffeners: {count: 8, outstand: 60 mm, thickness: 5 mm, width: 60 mm, faces: one}, N: 5000 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_sp: 746.67 mm, A_s: 900 mm2, J_s: 1304200 mm4, chi_st: 1.4052, k_sigma_sp: 5.6209, beta: 0.42141, A_e: 11929 mm2,
      I_sy: 1691400 mm4, strut_curve: c, lambda_n_st: 3.3291, phi_st: 0.080569, chi_c: 0.068792, I_sy_sigma_th: 2.9485e+07 mm4,
      sigma_g_cr: 34.442 MPa, rho_g: 0.30362, xi: 1.2338, rho_c_v: 0.16664, 5.2.2-25: pass 0.80374, 5.2.2/axial: fail 1.1482,
      5.2.2-44: pass 0.15891}
  - name: 5.2.2-m earthquake, the 0.7 rule takes no gamma_RE and decides
    given: {steel: Q355, situation: seismic, length: 3600 mm, clearHeight: 3000 mm, plateThickness: 10 mm, verticalStiffeners: {count: 3,
      outstand: 80 mm, thickness: 6 mm, width: 100 mm}, N: 5800 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_sp: 825 mm, A_s: 3120 mm2, J_s: 1.1815e+07 mm4, chi_st: 1.6592, k_sigma_sp: 6.637, beta: 0.2898, A_e: 8901.7 mm2,
      I_sy: 1.1776e+07 mm4, strut_curve: b, lambda_n_st: 1.0899, phi_st: 0.5461, chi_c: 0.37952, I_sy_sigma_th: 9068400 mm4,
      sigma_g_cr: 233.99 MPa, rho_g: 0.73865, xi: 1.088, rho_c_v: 0.54875, 5.2.2-25: pass 0.61118, 5.2.2/axial: fail 1.0914,
      5.2.2-44: pass 0.57865}
  - name: 5.2.2 compression with vertical stiffeners, met
    given: {clearHeight: 400, N: 2000, V: 500, verticalStiffeners: {count: 2, section: open, faces: alternate, outstand: 50, width: 30, thickness: 4}}
    expect: {5.2.2-25: pass 0.535933, k_sigma_sp: 11.1111, k_b_sp: 35.0222, 5.2.2-44: pass 0.346153}
  - name: 5.2.2 bending of a sub-panel up to an aspect ratio of 1.5
    expect: {k_b_sp: 39.6549}
  - name: 5.2.2 compression with vertical stiffeners, met (2)
    given: {clearHeight: 700, N: 2000, verticalStiffeners: {count: 2}}
    expect: {5.2.2-25: pass 0.287546, k_sigma_sp: 6.62034, k_b_sp: 39.5565}
  - name: 5.2.2 compression with vertical stiffeners, met (3)
    given: {N: 3000, verticalStiffeners: {steel: Q235B}}
    expect: {5.2.2-25: pass 0.560579}
  - name: 5.2.2 compression with vertical stiffeners, met (4)
    given: {length: 1200, N: 1000, plateThickness: 16, verticalStiffeners: {count: 1, outstand: 60}}
    expect: {5.2.2-25: pass 0.225018}
  - name: 5.2.2 compression and bending with vertical stiffeners, not met
    given: {Mx: -7000, N: 500}
    expect: {5.2.2-42: fail 1.10565, delta_bc: 0.71123, K_bcs: 21.9402, rho_g1: 1}
  - name: 5.2.2 compression and bending with vertical stiffeners, met
    given: {clearHeight: 1800, Mx: 2500, N: 500, verticalStiffeners: {count: 2}}
    expect: {5.2.2-42: pass 0.741711, K_bcs: 22.2529, beta_2: 0.168955, 5.2.2-44: pass 0.587212}
  - name: 5.2.2 compression and bending with vertical stiffeners, met (2)
    given: {length: 1200, Mx: 150, N: 700, plateThickness: 16, verticalStiffeners: {count: 1, outstand: 40}}
    expect: {5.2.2-42: pass 0.265236, K_bcs: 8.03525, beta_1: 0.557252, beta_2: 0.373333}
  - name: 5.2.2 compression and bending with vertical stiffeners, met (3)
    given: {Mx: 2100, N: 2100}
    expect: {5.2.2-42: pass 0.913429 no-caution}
  - name: 5.2.2 compression and bending with vertical stiffeners, met (4)
    given: {length: 1800, plateThickness: 12, steel: Q235B, N: 1000, Mx: 100, verticalStiffeners: {count: 2, faces: one, outstand: 50,
      thickness: 4, width: 50}}
    expect: {5.2.2-42: pass 0.555889 caution}
  - name: 5.2.2 compression and bending with vertical stiffeners, outside the standard
    given: {Mx: 500, verticalStiffeners: {count: 1}}
    expect: {5.2.2-42: outside-scope}
  - name: 5.2.2 compression and bending with vertical stiffeners, outside the standard (2)
    given: {Mx: 500, N: 400, verticalStiffeners: {count: 1}}
    expect: {5.2.2-42: outside-scope}
  - name: 5.2.2 compression and bending with vertical stiffeners, met (5)
    given: {Mx: 500, N: 430, verticalStiffeners: {count: 1}}
    expect: {5.2.2-42: pass 0.334222}
  - name: 5.2.2 area of a stiffener under all forces, not met
    given: {Mx: 500, V: 100}
    expect: {5.2.2-43: fail 1.53251}
  - name: 5.2.2 area of a stiffener under all forces, does not apply
    given: {V: 100}
    expect: {5.2.2-43: not-applicable}
  - name: 5.2.2 sub-panel under all stresses, not met
    given: {N: 4000, V: 4000}
    expect: {5.2.2-44: fail 1.35208}
  - name: 5.2.2 stiffeners of a weaker steel than the plate
    given: {verticalStiffeners: {steel: Q235B}, V: 3500}
    expect: {I_sy_eff: 5.05698e+06 mm4, 5.2.2-8: fail 1.10469 R1}
