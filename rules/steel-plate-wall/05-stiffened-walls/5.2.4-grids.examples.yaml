format: 1
from: example-design.yaml
subject: S1
examples:
  - name: 5.2.4 horizontal stiffeners are held at both ends, met
    given: {stiffening: grid, stiffenersReachColumns: true}
    expect: {5.2.4/support: pass}
  - name: 5.2.4 horizontal stiffeners are held at both ends, not met
    given: {stiffening: grid, stiffenersReachColumns: false}
    expect: {5.2.4/support: fail}
  - name: 5.2.4-a stiffener grid, compression, bending and high shear, earthquake
    given: {stiffening: grid, situation: seismic, length: 3600 mm, clearHeight: 3300 mm, plateThickness: 12 mm, verticalStiffeners: {count: 3,
      outstand: 70 mm, thickness: 6 mm, width: 80 mm}, horizontalStiffeners: {inertia: 9e+07 mm4, outstand: null, count: 2}, N: 4000 kN, V: 4500 kN,
      Mx: 1500 kN*m}
    expect: {a_y: 1100 mm, k_sigma_sp: 6.5466, beta: 0.3286, I_sy: 7448000 mm4, rho_c_v: 0.62339, 5.2.2-25: pass 0.32923,
      5.2.2/axial: pass 0.58791, 5.2.2-42: pass 0.55487, 5.2.2-8: pass 0.48937, 5.2.2-43: pass 0.61536, 5.2.2-44: pass 0.70024,
      alpha_sp1: 8.2419, N_csu: 6544 kN, I_sx_sigma_th: 4.9796e+07 mm4, phi_0_tau_wall: 0.10449, phi_sp_tau: 0.97307,
      I_sx_tau_th: 6.0311e+07 mm4, I_sx_min: 6.0311e+07 mm4, 5.2.4-8: pass 0.67013, 5.2.4-7: pass 0.553289, 5.2.4-6: pass 0.67013}
  - name: 5.2.4-c stiffener grid, compression only, horizontal stiffener too flexible (the printed aspect ratio would pass it)
    given: {stiffening: grid, situation: persistent, building: {safetyClass: 2}, length: 3600 mm, clearHeight: 3300 mm, plateThickness: 12 mm,
      verticalStiffeners: {count: 3, outstand: 70 mm, thickness: 6 mm, width: 80 mm}, horizontalStiffeners: {inertia: 2.5e+07 mm4, count: 2},
      N: 4000 kN, V: 0 kN, Mx: 0 kN*m}
    expect: {a_y: 1100 mm, k_sigma_sp: 6.5466, beta: 0.3286, I_sy: 7448000 mm4, rho_c_v: 0.62339, 5.2.2-25: pass 0.41154,
      5.2.2/axial: pass 0.58791, 5.2.2-44: pass 0.39037, alpha_sp1: 8.2419, N_csu: 6544 kN, I_sx_sigma_th: 4.9796e+07 mm4,
      phi_0_tau_wall: 0.10449, phi_sp_tau: 0.97307, I_sx_tau_th: 6.0311e+07 mm4, I_sx_min: 4.9796e+07 mm4, 5.2.4-7: fail 1.9918}
  - name: 5.2.4 shear threshold of the horizontal stiffeners, not met
    given: {stiffening: grid, clearHeight: 3300, plateThickness: 12, verticalStiffeners: {outstand: 70, width: 80}, N: 4000, Mx: 1500, V: 6000,
      horizontalStiffeners: {inertia: 6e7}}
    expect: {5.2.4-6: fail 1.00518}
  - name: 5.2.4 threshold under shear and compression, not met
    given: {stiffening: grid, clearHeight: 3300, plateThickness: 12, verticalStiffeners: {outstand: 70, width: 80}, N: 4000, Mx: 1500, V: 6000,
      horizontalStiffeners: {inertia: 6.1e7}}
    expect: {5.2.4-8: fail 1.04328}
