format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.2.1-a multi-chamber wall, axial compression
    given: {concrete: C40, situation: persistent, building: {safetyClass: 2}, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm,
      diaphragmThickness: 5 mm, N: 9500 kN}
    expect: {A_s: 22300 mm2, A_c: 217700 mm2, N_u: 10960 kN, 7.2.1-1: pass 0.86682}
  - name: 7.2.1 strength in compression, not met
    given: {N: 11000}
    expect: {7.2.1-1: fail 1.00369}
  - name: 7.2.1 strength in compression, met
    given: {N: 13500, situation: seismic}
    expect: {7.2.1-1: pass 0.98544, 7.2.1-1/GB55002: fail 1.04703}
  - name: 7.2.1 strength in compression at holes, not met
    given: {N: 10600, holeWidth: 300}
    expect: {7.2.1-1/net: fail 1.00878}
  - name: 7.2.1 strength in compression at holes, met
    given: {N: 13000, holeWidth: 300, situation: seismic}
    expect: {7.2.1-1/net: pass 0.989744, 7.2.1-1/net/GB55002: fail}
  - name: 7.2.2-a multi-chamber wall, pure bending resistance
    given: {concrete: C40, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm}
    expect: {A_f: 4900 mm2, t_s1: 6.5312 mm, d_nx: 727.9 mm, M_ux: 3095.4 kN*m}
  - name: 7.2.2 end column at one end
    given: {cells: [{id: c, repeat: 6}], strengthenedEnds: [{at: start, length: 400, thickness: 350, plateThickness: 12}]}
    expect: {M_ux: 4602.84 kN*m, characteristic.M_ux: 6847.41 kN*m}
  - name: 7.2.2 unequal strengthened ends
    given: {cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: start, length: 200, thickness: 150, plateThickness: 10}, {at: end,
      length: 400, thickness: 600, plateThickness: 16}]}
    expect: {M_ux: 6735.03 kN*m, characteristic.M_ux: 9575.42 kN*m}
  - name: 7.2.3-a low axial force lifts the resistance above M_ux
    given: {concrete: C40, situation: persistent, building: {safetyClass: 2}, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm,
      diaphragmThickness: 5 mm, N: 1900 kN, Mx: 3150 kN*m}
    expect: {N_u: 10960 kN, alpha_c: 0.3794, M_ux: 3095.4 kN*m, 7.2.3-1: pass 0.96008}
  - name: 7.2.3-b high axial force, earthquake
    given: {concrete: C50, situation: seismic, thickness: 200 mm, length: 2400 mm, plateThickness: 6 mm, diaphragmThickness: 6 mm, N: 18000 kN,
      Mx: 9200 kN*m, cells: [{id: c, length: 240, repeat: 10}]}
    pin: {gamma_RE: 0.85}
    expect: {N_u: 22705 kN, alpha_c: 0.44643, M_ux: 8941.3 kN*m, 7.2.3-1: fail 1.1515}
  - name: 7.2.3 strength in compression and bending, met
    given: {N: 5000, Mx: -3900, situation: seismic}
    expect: {7.2.3-1: pass 0.999459, 7.2.3-1/GB55002: fail}
  - name: 7.2.3 strength in compression and bending at holes, not met
    given: {N: 5000, Mx: 3000, holeWidth: 300}
    expect: {7.2.3-1/net: fail 1.00358}
  - name: 7.2.3 strength in compression and bending at holes, met
    given: {N: 5000, Mx: 3850, holeWidth: 300, situation: seismic}
    expect: {7.2.3-1/net: pass 0.95609, 7.2.3-1/net/GB55002: fail}
  - name: 7.2.4-a tension and bending, earthquake
    given: {concrete: C40, situation: seismic, thickness: 150 mm, length: 1600 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm,
      Mx: 2200 kN*m, N: -2500}
    pin: {gamma_RE: 0.85}
    expect: {A_sn: 22300 mm2, M_ux: 3095.4 kN*m, 7.2.4: pass 0.91655}
  - name: 7.2.4 strength in tension and bending, not met
    given: {N: -2500, Mx: 2000, holeWidth: 300}
    expect: {7.2.4: fail 1.09244}
  - name: 7.2.4 strength in tension and bending, met
    given: {N: -2500, Mx: 2600, situation: seismic}
    expect: {7.2.4: pass, 7.2.4/GB55002: fail}
  - name: 7.2.5-a shear in the bottom strengthened zone, grade 2, raised by 3.6.14, exactly on the limit
    given: {situation: seismic, length: 1700 mm, plateThickness: 5 mm, cells: null, V: 1500, building: {forcesAmplified: false, seismicGrade: 2}}
    pin: {gamma_RE: 0.85}
    expect: {eta_vw: 1.4, A_nw: 17000 mm2, V_limit: 1785 kN, 7.2.5: pass 1}
  - name: 7.2.5-d shear above the bottom zone, earthquake (the printed gamma_RE of 0.8 would pass it)
    given: {situation: seismic, length: 2000 mm, plateThickness: 5 mm, cells: null, V: 2550}
    expect: {A_nw: 20000 mm2, V_limit: 2100 kN, 7.2.5/GB55002: fail 1.0321, 7.2.5: pass 0.971429}
  - name: 7.2.5 shear resistance, not met
    given: {V: -1400, holeWidth: 300}
    expect: {7.2.5: fail 1.02564}
  - name: 7.2.5 shear resistance, met
    given: {V: 1000, cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: end, length: 200, thickness: 150, plateThickness: 4}]}
    expect: {7.2.5: pass 0.610501}
