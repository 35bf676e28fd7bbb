format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.3.5-a short flange limb, no out-of-plane check is needed
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], concrete: C40, thickness: 200 mm, length: 600 mm,
      plateThickness: 6 mm, diaphragmThickness: 6 mm, effectiveLengthY: 3000 mm, building: {seismicGrade: 3}, cells: [{id: c, repeat: 3}]}
    expect: {D_x: 4.8425e+10 N*mm, D_y: 4.4305e+10 N*mm, D_xy: 1.6444e+10 N*mm, N_cr: 601240 N/mm, N_uk: 7059.9 kN, lambda_p: 0.13989,
      lambda_p_limit: 0.45, plate_check_needed: false, 7.3.5: pass 0.310867, 7.3.8-1: not-applicable, 7.3.2: not-applicable}
  - name: 7.3.5 supported limb is stocky, or meets 7.3.8, not met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], length: 2400, cells: [{id: c, repeat: 12}], effectiveLengthY: 3600,
      N: 16200}
    expect: {7.3.5: fail}
  - name: 7.3.5 end column as a support
    given: {supports: null, cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: end, length: 600, thickness: 600, plateThickness: 16,
      endColumn: true, heldByBeams: true}]}
    expect: {supported_edges: 3, held_at_end: true, held_at_start: false}
  - name: 7.3.5 a flange at the start
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}]}
    expect: {held_at_start: true, held_at_end: false, free_start: false, free_end: true}
  - name: 7.3.5 a flange that no beam holds
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: false}]}
    expect: {supported_edges: 2}
  - name: 7.3.8-a limb held on three edges, earthquake
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], concrete: C40, situation: seismic, thickness: 150 mm,
      length: 2400 mm, plateThickness: 5 mm, diaphragmThickness: 5 mm, effectiveLengthY: 3600 mm, N: 9500 kN, Mx: 4000 kN*m,
      building: {seismicGrade: 2}, cells: [{id: c, repeat: 12}]}
    pin: {gamma_RE: 0.85}
    expect: {D_x: 2.1571e+10 N*mm, D_y: 1.964e+10 N*mm, D_xy: 7.2611e+09 N*mm, N_cr: 31555 N/mm, N_uk: 20511 kN, lambda_p: 0.52043,
      lambda_p_limit: 0.4, plate_check_needed: true, N_u: 16339 kN, M_ux: 6728.2 kN*m, alpha_c: 0.38213, phi_N: 0.97415, eta: 0.43436,
      7.3.8-1: pass 0.80304}
  - name: 7.3.8 stability of a limb held on three edges, not met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], length: 2400, cells: [{id: c, repeat: 12}], effectiveLengthY: 3600,
      N: 16200}
    expect: {7.3.8-1: fail}
  - name: 7.3.8 stability of a limb held on three edges, met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], length: 2400, cells: [{id: c, repeat: 12}], effectiveLengthY: 3600,
      N: 19500, situation: seismic}
    expect: {7.3.8-1: pass, 7.3.8-1/GB55002: fail}
  - name: 7.3.8-b limb held on four edges through a three-storey void, higher than it is long
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}, {id: e, at: end, by: Flange, heldByBeams: true}], cells: [{id: c,
      length: 218.2, repeat: 22}], concrete: C50, situation: seismic, thickness: 130 mm, length: 4800 mm, plateThickness: 5 mm,
      diaphragmThickness: 5 mm, effectiveLengthY: 9000 mm, N: 24000 kN, Mx: 21400 kN*m, building: {seismicGrade: 2}}
    pin: {gamma_RE: 0.85}
    expect: {D_x: 1.5468e+10 N*mm, D_y: 1.4018e+10 N*mm, D_xy: 5.165e+09 N*mm, N_cr: 24625 N/mm, N_uk: 40154 kN, lambda_p: 0.58285,
      lambda_p_limit: 0.4, plate_check_needed: true, N_u: 31836 kN, M_ux: 25812 kN*m, alpha_c: 0.40793, phi_N: 0.98531, eta: 0.60262,
      7.3.8-5: fail 1.1042}
  - name: 7.3.8 stability of a limb held on four edges, met
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}, {id: e, at: end, by: Flange, heldByBeams: true}], cells: [{id: c,
      length: 218.2, repeat: 22}], length: 4800, thickness: 130, concrete: C50, effectiveLengthY: 9000, N: 38500, situation: seismic}
    expect: {7.3.8-5: pass, 7.3.8-5/GB55002: fail}
  - name: 7.3.7 the half-wave of a tall limb
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}, {id: e, at: end, by: Flange, heldByBeams: true}], cells: [{id: c,
      length: 218.2, repeat: 22}], length: 4800, thickness: 130, concrete: C50, effectiveLengthY: 9000}
    expect: {r_wave: 1.02491}
  - name: 7.3.8 the factor is at most 1
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}, {id: e, at: end, by: Flange, heldByBeams: true}], cells: [{id: c,
      length: 218.2, repeat: 22}], length: 4800, bucklingWidth: 2000}
    expect: {phi_N: 1}
  - name: 7.3.6-axis a limb that runs to the axis of its flange
    given: {axes: {atEnds: true}, supports: [{id: s, at: start, by: Flange}], length: 2400, cells: [{id: c, repeat: 12}], Flange: {thickness: 200}}
    expect: {h_b: 2300 mm}
  - name: 7.3.6 of two outstands the wider counts
    like: 7.3.6-axis
    given: {axes: {atEnds: null, inner: 800}, supports: [{id: s, at: inner}]}
    expect: {h_b: 1500 mm}
  - name: 7.3.6 a length that stops short of the axis is taken whole
    like: 7.3.6-axis
    given: {axes: {atEnds: false}}
    expect: {h_b: 2400 mm}
  - name: 7.3.6 a limb held at one end projects by its length less the flange
    subject: W1
    given: {F1: {height: 5100}, thickness: 130, length: 3000, cells: [{id: c, repeat: 15}], bucklingWidth: 600, N: 16500, supports: [{id: s,
      at: start, by: Flange, heldByBeams: true}]}
    expect: {h_plate: 2800 mm, 7.3.5: fail caution, 7.3.8-1: fail repeated}
  - name: 7.3.6 held at an inner point, it projects by half of that
    subject: W1
    given: {F1: {height: 5100}, thickness: 130, length: 3000, cells: [{id: c, repeat: 15}], bucklingWidth: 600, supports: [{id: s, at: inner,
      by: Flange, heldByBeams: true}]}
    expect: {h_plate: 1400 mm}
  - name: 7.3.6 a width above the least stands
    subject: W1
    given: {F1: {height: 5100}, thickness: 130, length: 3000, cells: [{id: c, repeat: 15}], bucklingWidth: 2000, supports: [{id: s, at: inner,
      by: Flange, heldByBeams: true}]}
    expect: {h_plate: 2000 mm, 7.3.5: pass no-caution}
  - name: 7.3.6 the whole length proves no failure
    subject: W1
    given: {F1: {height: 5100}, thickness: 130, length: 3000, cells: [{id: c, repeat: 15}], N: 16500, supports: [{id: s, at: inner, by: Flange,
      heldByBeams: true}]}
    expect: {7.3.5: needs-data, 7.3.8-1: needs-data}
  - name: 7.3.6 a stocky outstand would need no check at all
    subject: W1
    given: {F1: {height: 3600}, length: 2400, cells: [{id: c, repeat: 12}], N: 17000, supports: [{id: s, at: inner, by: Flange,
      heldByBeams: true}]}
    expect: {7.3.5: needs-data}
  - name: 7.3.6 a slender outstand that would just pass
    subject: W1
    pin: {h_narrowest: 1900 mm}
    given: {F1: {height: 5100}, thickness: 130, length: 3000, cells: [{id: c, repeat: 15}], N: 16500, supports: [{id: s, at: start, by: Flange,
      heldByBeams: true}]}
    expect: {7.3.5: needs-data}
  - name: 7.3.6 an end column shortens the outstand
    subject: W1
    given: {bucklingWidth: 100, cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: end, length: 600, thickness: 600, plateThickness: 16,
      heldByBeams: true}]}
    expect: {supported_edges: 3, h_plate: 1000 mm}
  - name: 7.3.5 a flange in another storey holds nothing
    subject: W1
    design: {storeys: [{id: F2, height: 3000}]}
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], Flange: {storey: F2}}
    expect: {supported_edges: 2, free_start: true, W1/s: {7.4.1/held: not-applicable}}
  - name: 7.3.5 nor does one that runs the same way
    subject: W1
    given: {supports: [{id: s, at: start, by: Flange, heldByBeams: true}], direction: x, Flange: {direction: x}}
    expect: {supported_edges: 2, 7.3.2: pass caution}
