format: 1
from: example-design.yaml
subject: R1
examples:
  - name: 6.2.1-a two stiffeners in a 2550 mm clear storey (a_y = 850 mm in the commentary); the printed formula would pass it
    given: {horizontalStiffeners: {inertia: 5e6}}
    expect: {a_y: 850 mm, I_sx_sigma_th: 6532200 mm4, 6.2.1: fail 1.3064}
  - name: 6.2.1 stiffness of the horizontal stiffeners, met
    expect: {6.2.1: pass 0.816525 no-caution}
  - name: 6.2.1 stiffness of the horizontal stiffeners, met (2)
    given: {clearHeight: 3050}
    expect: {6.2.1: pass caution}
  - name: 6.2.2-a vertical stiffener; a_s is the sub-panel width
    given: {length: 4000, verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 150, thickness: 14, inertia: 2.9e+07 mm4},
      steel: Q235, clearHeight: 2550 mm, plateThickness: 8 mm}
    expect: {I_sv_min: 2.4051e+07 mm4, 6.2.2: pass 0.82934}
  - name: 6.2.2-b vertical stiffener too flexible; a_s is the sub-panel width
    given: {length: 4400, verticalStiffeners: {count: 1, section: flat, faces: both, thickness: 14, inertia: 6e+07 mm4},
      steel: Q355, clearHeight: 3000 mm, plateThickness: 10 mm}
    expect: {I_sv_min: 6.9144e+07 mm4, 6.2.2: fail 1.1524}
  - name: 6.2.4 bending of the horizontal stiffeners, not met
    given: {length: 4000, verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 150, thickness: 14},
      horizontalStiffeners: {outstand: 65}}
    expect: {6.2.4-1: fail 1.12726}
  - name: 6.2.4 bending of the vertical stiffeners, not met
    given: {length: 4000, verticalStiffeners: {count: 1, section: open, faces: both, outstand: 80, thickness: 8, width: 60, forming: hot-rolled}}
    expect: {6.2.4-2: fail 1.20599}
  - name: 6.2.4-a bending of both stiffener sets
    given: {length: 4000, verticalStiffeners: {count: 1, section: flat, faces: both, thickness: 14, modulus: 290000},
      steel: Q235, clearHeight: 2550 mm, plateThickness: 8 mm, horizontalStiffeners: {modulus: 90000, outstand: null}}
    expect: {M_sx: 8.1918 kN*m, M_sv: 27.394 kN*m, 6.2.4-1: pass 0.42335, 6.2.4-2: pass 0.43936}
  - name: 6.2.5-a restraining slab at 850 mm stiffener spacing, 6.2.3 needs no bars
    given: {steel: Q235, length: 2000 mm, plateThickness: 6 mm, panels: {thickness: 100 mm}}
    pin: {R1/panels: {A_s: 1244 mm2}}
    expect: {R1/panels: {A_s_min: 0 mm2, 6.2.3: pass 0, N_cmax: 5640 kN, N_cm: 14697 kN, M_u: 26.87 kN*m, M: 15.558 kN*m, 6.2.5-1: pass 0.57902}}
  - name: 6.2.5-b slab buckles first (N_cm below N_cmax), the printed moment would be negative
    given: {steel: Q355, length: 2400 mm, plateThickness: 10 mm, panels: {thickness: 90 mm}, clearHeight: 3900}
    pin: {R1/panels: {A_s: 1470 mm2}}
    expect: {R1/panels: {A_s_min: 7819.7 mm2, 6.2.3: fail 5.3195, N_cmax: 17040 kN, N_cm: 5357.9 kN, M_u: 26.46 kN*m, 6.2.5-1: fail}}
  - name: 6.2.3 a thick plate restrains itself in part
    given: {plateThickness: 40, panels: {thickness: 60}}
    expect: {R1/panels: {A_s_min: 24394.4 mm2}}
  - name: 6.2.5 steel from the bars
    expect: {R1/panels: {A_s: 1047.2 mm2}}
  - name: 6.2.6-a combined stress, earthquake
    given: {steel: Q235, situation: seismic, N: 800, Mx: 373.3333, V: 2080}
    expect: {sigma_eq: 255.15 MPa, 6.2.6: pass 0.89005}
  - name: 6.2.6 combined stress in the plate, not met
    given: {N: -1600, V: 1800}
    expect: {6.2.6: fail 1.01869}
  - name: 6.2.4 a stated modulus that the sizes belie
    subject: R1/horizontalStiffeners
    given: {modulus: 900000}
    expect: {W_s: 80000 mm3}
