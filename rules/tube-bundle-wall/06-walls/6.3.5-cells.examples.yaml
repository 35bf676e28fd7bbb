format: 1
from: ../example-design.yaml
subject: W1
given: {diaphragmThickness: 4, cells: [{id: first, length: 198}, {id: inner, length: 200, repeat: 7}, {id: last, length: 202}]}
examples:
  - name: 6.3.5-a an inner cell of a long limb
    given: {building: {intensity: 8(0.20g)}}
    pin: {n: 0.52}
    expect: {6.3.5/thickness: pass 1, W1/inner: {l_clear: 196 mm, w_over_t: 49, w_over_t_limit: 49.519, 6.3.5/width-thickness: pass 0.98951 caution}}
  - name: 6.3.5 no caution below an axial ratio of 0.5
    like: 6.3.5-a
    pin: {n: 0.49}
    expect: {W1/inner: {6.3.5/width-thickness: pass no-caution}}
  - name: 6.3.5 nor within the tighter limit
    like: 6.3.5-a
    given: {cells: [{id: first, length: 170}, {id: inner, length: 169, repeat: 9}, {id: last, length: 109}]}
    expect: {W1/inner: {6.3.5/width-thickness: pass no-caution}, W1/last: {w_over_t: 35.5}}
  - name: 6.3.5 but just beyond it
    given: {cells: [{id: first, length: 170}, {id: inner, length: 170, repeat: 9}, {id: last, length: 100}]}
    pin: {n: 0.5}
    expect: {W1/inner: {6.3.5/width-thickness: pass caution}}
  - name: 6.3.5-b an edge cell
    pin: {n: 0.3}
    expect: {W1/first: {l_clear: 192 mm, w_over_t: 48, w_over_t_limit: 41.266, 6.3.5/width-thickness: fail 1.1632}, W1/last: {l_clear: 196 mm, edge: true}}
  - name: 6.3.5 under a lighter load
    pin: {n: 0.29}
    expect: {W1/first: {6.3.5/width-thickness: pass}}
  - name: 6.3.5 a strengthened end
    like: 6.3.5-b
    given: {strengthenedEnds: [{at: start, plateThickness: 6, length: 198}]}
    expect: {W1/first: {w_over_t: 32}, W1/last: {w_over_t: 49}}
  - name: 6.3.5 the other end
    like: 6.3.5-b
    given: {strengthenedEnds: [{at: end, plateThickness: 7, length: 250}]}
    expect: {W1/first: {w_over_t: 48}, W1/last: {w_over_t: 28}}
  - name: 6.3.5 a cell at a support is no edge cell
    like: 6.3.5-b
    given: {W2: {type: wall, use: plain, storey: 1}, supports: [{at: start, by: W2}]}
    expect: {W1/first: {edge: false}, W1/last: {edge: true}}
  - name: 6.3.5-c grade 4, on both limits
    given: {steel: Q235, length: 1500, building: {intensity: 6}, cells: [{id: first, length: 246}, {id: inner, repeat: 5}, {id: last, length: 254}]}
    pin: {n: 0.55}
    expect: {6.3.5/thickness: pass 1, W1/first: {w_over_t: 60, w_over_t_limit: 60, 6.3.5/width-thickness: pass 1}, W1/inner: {6.3.5/width-thickness: pass no-caution}}
  - name: 6.3.5-d Q355
    like: 6.3.5-a
    given: {steel: Q355}
    pin: {n: 0.4}
    expect: {6.3.5/thickness: pass 1, W1/inner: {w_over_t: 49, w_over_t_limit: 48.817, 6.3.5/width-thickness: fail 1.0037}}
  - name: 6.3.5 grade 1
    given: {building: {intensity: 9}}
    pin: {n: 0.1}
    expect: {W1/inner: {w_over_t_limit: 41.266}}
  - name: 6.3.5 a limb of 1 m
    given: {length: 1000, cells: [{id: inner, repeat: 3}]}
    pin: {n: 0.5}
    expect: {W1/inner: {tightened: true}}
  - name: 6.3.5 a limb just over 1 m
    given: {length: 1004, cells: [{id: inner, repeat: 3}]}
    pin: {n: 0.5}
    expect: {W1/inner: {tightened: false}}
  - name: 6.3.5 a cell deeper than it is long
    given: {thickness: 250, plateThickness: 5, diaphragmThickness: 6}
    pin: {n: 0.1}
    expect: {W1/first: {w_over_t: 48}, W1/inner: {w_over_t: 40}}
  - name: 6.3.5 a thin plate and no cells
    given: {plateThickness: 3.5, cells: null}
    expect: {6.3.5/thickness: fail 1.1429, 6.3.5/cells: needs-data wall.cells}
  - name: 6.3.6-a a seam at mid-length
    given: {seamThroat: 3, seamPenetration: 3, seamClass: 3, cells: [{id: first, length: 225}, {id: inner, length: 225, repeat: 6}, {id: last, length: 225}]}
    expect: {f_fw: 195 MPa, H_i: 8700 mm, A_si: 10040 mm2, A_ci: 124960 mm2, tau: 130.51 MPa, 6.3.6: pass 0.66929 assumed, 6.3.6/penetration: pass 1, 6.3.6/class: pass}
  - name: 6.3.6 a strengthened end is steel beyond the seam
    like: 6.3.6-a
    given: {strengthenedEnds: [{at: start, plateThickness: 5, length: 225}, {at: end, plateThickness: 6, length: 225}]}
    expect: {A_si: 11200 mm2, A_ci: 123800 mm2, tau: 137.58 MPa, 6.3.6: pass 0.70555}
  - name: 6.3.6 in the top storey
    like: 6.3.6-a
    given: {storey: 4, seamPenetration: 2.5, seamClass: ungraded}
    expect: {H_i: 2900 mm, 6.3.6: fail 2.4095 caution, 6.3.6/penetration: fail 1.2, 6.3.6/class: fail}
  - name: 6.3.6 the seam beyond mid-length
    like: 6.3.6-a
    given: {cells: [{id: first, length: 250}, {id: inner, length: 250, repeat: 5}, {id: last, length: 300}]}
    expect: {seam.l_side: 800 mm, A_si: 8672 mm2}
  - name: 6.3.6 the seam before mid-length
    like: 6.3.6-a
    given: {cells: [{id: first, length: 300}, {id: inner, length: 250, repeat: 5}, {id: last, length: 250}]}
    expect: {seam.l_side: 800 mm, A_si: 8672 mm2}
  - name: 6.3.6 a single cell
    given: {W2: {type: wall, use: plain, storey: 1, length: 200, cells: [{id: only, length: 200}]}}
    expect: {W2: {6.3.6: not-applicable}, W2/only: {l_clear: 192 mm, t_cross: 4 mm}}
  - name: 6.3.6 the throat is no deeper than the weld penetrates
    like: 6.3.6-a
    given: {seamThroat: 8}
    expect: {6.3.6: pass 0.66929 caution}
  - name: 6.3.6 nor, if that is not given, than the plate is thick
    like: 6.3.6-a
    given: {seamThroat: 8, seamPenetration: null}
    expect: {h_e: 4 mm}
  - name: 6.3.6 the point of inflection is no higher than the storeys
    like: 6.3.6-a
    given: {inflectionHeight: 60 m}
    expect: {H_seam: 11600 mm, 6.3.6: pass 0.50197 caution}
  - name: 6.3.6 though three storeys may always be stated
    like: 6.3.6-a
    given: {storey: 4, inflectionHeight: 9000}
    expect: {H_seam: 8700 mm}
  - name: 6.3.6 a stair head does not lengthen a wall under the main roof
    like: 6.3.6-a
    given: {storey: 3, building: {height: 9 m}}
    expect: {H_i: 2900 mm, 4: {H_three: 2900 mm}}
  - name: 6.3.5 strengthening over a second cell
    given: {strengthenedEnds: [{at: start, plateThickness: 6, length: 440}, {at: end, plateThickness: 8, length: 360}],
            cells: [{id: first, length: 220}, {id: inner, length: 220, repeat: 1}, {id: last, length: 200, repeat: 5}, {id: next, length: 200}, {id: edge, length: 160}]}
    pin: {n: 0.2}
    expect: {W1/inner: {6.3.5/width-thickness: pass 0.72699}, W1/last: {t_face: 4 mm}, W1/next: {t_face: 8 mm}}
  # For Q345 the two limits are 41.266 and 49.519.
  - name: 6.3.5-open with no axial force, plates within the tighter limit or beyond the looser are decided
    given: {cells: [{id: first, length: 171}, {id: inner, length: 178, repeat: 8}, {id: last, length: 205}]}
    expect: {W1/first: {6.3.5/width-thickness: pass 0.99961}, W1/last: {6.3.5/width-thickness: fail 1.0047}, W1/inner: {6.3.5/width-thickness: pass 0.87845}}
  - name: 6.3.5 those between them are not
    given: {building: {intensity: 8(0.20g)}, cells: [{id: first, length: 172}, {id: inner, length: 178, repeat: 8}, {id: last, length: 204}]}
    expect: {W1/first: {6.3.5/width-thickness: needs-data}, W1/last: {6.3.5/width-thickness: needs-data}}
  - name: 6.3.5 nor does an inner cell of a short limb need the force
    given: {building: {intensity: 8(0.20g)}, length: 1000, cells: [{id: first, length: 170}, {id: inner, length: 165, repeat: 4}, {id: last, length: 170}]}
    expect: {W1/inner: {6.3.5/width-thickness: pass 0.97538}}
