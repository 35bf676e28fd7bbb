format: 1
from: example-design.yaml
subject: U1
examples:
  - name: 4.2.7-a open stiffener halving a narrow wall; h_s is the sub-panel height
    given: {length: 2200, clearHeight: 3600, horizontalStiffeners: {count: 1, section: flat, faces: both, outstand: 170, thickness: 16,
      inertia: 4.5e6}}
    expect: {I_sx_th: 3851200 mm4, N_st: 1169.1 kN, 4.2.7-1: pass 0.85582}
  - name: 4.2.7 stiffness of the horizontal stiffeners, not met
    given: {length: 2200, clearHeight: 3660, horizontalStiffeners: {count: 1, section: closed, faces: one, outstand: 60, thickness: 5, width: 60}}
    expect: {4.2.7-1: fail 2.73879}
  - name: 4.2.7 thrust in the horizontal stiffeners, met
    given: {length: 2200, clearHeight: 3600, horizontalStiffeners: {count: 1, section: flat, faces: both, outstand: 170, thickness: 16}}
    expect: {4.2.7-2: pass 0.873464}
  - name: 4.2.7 thrust in the horizontal stiffeners, not met
    given: {length: 2200, clearHeight: 3600, horizontalStiffeners: {count: 1, section: flat, faces: both, outstand: 100, thickness: 18}}
    expect: {4.2.7-2: fail 1.37737}
  - name: 4.2.9-a flat bars on both faces; a_s is the sub-panel width, b_st is measured from the plate mid-plane
    given: {length: 5600, verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 170, thickness: 16}}
    expect: {N_sA: 1155.7 kN, U1/verticalStiffeners: {A_e: 6520 mm2, I_s: 5.2405e+07 mm4}, phi_v: 0.92351, gamma_x: 946.21,
      4.2.9-1: pass 0.89275, 4.2.9-2: pass 0.063411}
  - name: 4.2.9 buckling of the vertical stiffeners, not met
    given: {length: 5680, verticalStiffeners: {count: 1, section: closed, faces: both, outstand: 60, thickness: 4, width: 80, forming: cold-formed}}
    expect: {4.2.9-1: fail 2.89464}
  - name: 4.2.9 stiffness of the vertical stiffeners, just inside the limit
    given: {length: 5600, verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 170, thickness: 16, inertia: 3330000}}
    expect: {4.2.9-2: pass 0.997921}
  - name: 4.2.9 stiffness of the vertical stiffeners, beyond the limit
    given: {length: 5600, verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 170, thickness: 16, inertia: 3257000}}
    expect: {4.2.9-2: fail}
  - name: 4.2.10 jambs are modelled as members, met
    given: {length: 2400, plateThickness: 8, doors: [{id: door, linkWebHeight: 500, linkWebThickness: 10, steel: Q235B,
      linkStiffenerSpacing: 350, jambsModelled: true}]}
    expect: {U1/door: {4.2.10/jambs: pass}}
  - name: 4.2.10 jambs are modelled as members, not met
    given: {length: 2400, plateThickness: 8, doors: [{id: door, jambsModelled: false}]}
    expect: {U1/door: {4.2.10/jambs: fail}}
  - name: 4.2.10 stiffener spacing of the link beam, not met
    given: {length: 2400, plateThickness: 8, doors: [{id: door, linkWebThickness: 10, steel: Q355B, linkStiffenerSpacing: 290}]}
    expect: {U1/door: {4.2.10/link-stiffeners: fail 1.01838}}
  - name: 4.2.10-a wall beside a door, link beam of the same steel
    given: {length: 2400, plateThickness: 8, doors: [{id: door, linkWebThickness: 10, steel: Q235B, linkStiffenerSpacing: 350,
      linkShearResistance: 900}]}
    expect: {U1/door: {tau_c: 76.104 MPa, 4.2.10: pass 0.5913, 4.2.10/link-stiffeners: pass 1}}
  - name: 4.2.10 wall is stronger than the link beam, not met
    given: {length: 2400, plateThickness: 8, doors: [{id: door, linkWebHeight: 800, linkWebThickness: 16, steel: Q235B}]}
    expect: {U1/door: {4.2.10: fail 1.14622}}
  - name: 4.2.11 hole is within the range of a sleeve, not met
    given: {length: 3600, holes: [{id: duct, diameter: 760}]}
    expect: {U1/duct: {4.2.11/size: fail 1.01333, 4.2.11/sleeve: outside-scope}}
  - name: 4.2.11 hole has a sleeve, met
    given: {length: 3600, holes: [{id: duct, diameter: 300, sleeved: true, sleeveRadius: 140, sleeveWidth: 220, sleeveThickness: 20}]}
    expect: {U1/duct: {4.2.11/sleeve: pass}}
  - name: 4.2.11 hole has a sleeve, not met
    given: {length: 3600, holes: [{id: duct, diameter: 151, sleeved: false}]}
    expect: {U1/duct: {4.2.11/sleeve: fail}}
  - name: 4.2.11 hole has a sleeve, does not apply
    given: {length: 3600, holes: [{id: duct, diameter: 150}]}
    expect: {U1/duct: {4.2.11/sleeve: not-applicable}}
  - name: 4.2.11 bending of the sleeve, not met
    given: {length: 3600, holes: [{id: duct, diameter: 300, sleeved: true, sleeveRadius: 145, sleeveWidth: 220, sleeveThickness: 10}]}
    expect: {U1/duct: {4.2.11/bending: fail 3.82273, 4.2.11/area: fail 1.18636}}
  - name: 4.2.11-a sleeved round hole
    given: {length: 3600, holes: [{id: duct, diameter: 300, sleeved: true, sleeveRadius: 140, sleeveWidth: 220, sleeveThickness: 20}]}
    expect: {U1/duct: {d_free: 150 mm, sleeve_needed: true, 4.2.11/size: pass 0.4, 4.2.11/bending: pass 0.89091, 4.2.11/area: pass 0.57273}}
  - name: 4.2.11 narrow wall
    given: {length: 1600, holes: [{id: duct, diameter: 300, sleeved: true, sleeveRadius: 140, sleeveWidth: 220, sleeveThickness: 20}]}
    expect: {U1/duct: {d_free: 100 mm}}
  - name: 4.2.11 low wall
    given: {length: 3600, holes: [{id: duct, diameter: 300, sleeved: true, sleeveRadius: 140, sleeveWidth: 220, sleeveThickness: 20}],
      clearHeight: 2000}
    expect: {U1/duct: {d_free: 125 mm}}
  - name: 4.2.10 a link is no weaker than its web
    subject: U1/d
    given: {U1: {doors: [{id: d, linkWebHeight: 400, linkWebThickness: 8, steel: Q235B, linkShearResistance: 100}]}}
    expect: {V_cb: 436.16 kN}
  - name: 4.2.9 a stated stiffness that the sizes belie
    subject: U1
    given: {verticalStiffeners: {count: 1, section: flat, faces: both, outstand: 30, thickness: 10, inertia: 1e8}}
    expect: {4.2.9-2: fail 9.89011 caution}
