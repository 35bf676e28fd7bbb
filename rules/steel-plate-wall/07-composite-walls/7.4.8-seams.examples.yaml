format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 7.4.8 penetration for the plate thickness, not met
    given: {construction: sections, seamPenetration: 3.4, seamClass: 3}
    expect: {7.4.8/penetration: fail}
  - name: 7.4.8 least penetration, on the limit
    given: {construction: sections, seamPenetration: 3, seamClass: 3}
    expect: {7.4.8/least-penetration: pass 1}
  - name: 7.4.8 least penetration, beyond the limit
    given: {construction: sections, seamPenetration: 2.94, seamClass: 3}
    expect: {7.4.8/least-penetration: fail}
  - name: 7.4.8 class of the seams, met
    given: {construction: sections, seamPenetration: 3.5, seamClass: 3}
    expect: {7.4.8/class: pass}
  - name: 7.4.8 class of the seams, not met
    given: {construction: sections, seamPenetration: 3.5, seamClass: ungraded}
    expect: {7.4.8/class: fail}
  - name: 7.4.8 shear in the seams, not met
    given: {construction: tubes, seamPenetration: 3.5, seamClass: 3, inflectionHeight: 4500}
    expect: {7.4.8: fail 1.09134}
  - name: 7.4.8-a flare weld between chambers, three storeys to the inflection point
    given: {construction: tubes, seamPenetration: 3.5, seamClass: 3}
    pin: {A_si: 11000 mm2, A_ci: 109000 mm2}
    expect: {tau_seam: 108.35 MPa, 7.4.8: pass 0.54176, 7.4.8/penetration: pass 1}
  - name: 7.4.8 a tall lobby counts once
    design: {storeys: [{id: F2, height: 2900}, {id: F3, height: 2900}, {id: F4, height: 2900}]}
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, F1: {height: 5400}, length: 4000, cells: [{id: c, repeat: 20}]}
    expect: {H_i: 11200 mm, 7.4.8: fail 1.11305}
  - name: 7.4.8 the top storey stands for those that are lacking, and a stair head does not
    design: {storeys: [{id: F2, height: 3000}, {id: F3, height: 4500}]}
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, building: {height: 8.4}, F1: {height: 5400}}
    expect: {H_i: 11400 mm}
  - name: 7.4.8 fifteen chambers have no middle seam
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, length: 3000, cells: [{id: c, repeat: 15}]}
    expect: {7.4.8: pass 0.97177}
  - name: 7.4.8 the worst seam is beside a heavy end
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: end,
      length: 600, thickness: 300, plateThickness: 16}]}
    expect: {seam_share: 0.377419}
  - name: 7.4.8 a strengthened start counts on its side
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, cells: [{id: c, repeat: 7}], strengthenedEnds: [{at: start,
      length: 200, thickness: 150, plateThickness: 5}]}
    expect: {seam_share: 0.491646}
  - name: 7.4.8 a point of inflection above the roof
    design: {storeys: [{id: F2, height: 3000}, {id: F3, height: 3000}, {id: F4, height: 3000}]}
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, building: {height: 12}, inflectionHeight: 60000}
    expect: {7.4.8: pass 0.419745 caution}
  - name: 7.4.8 a point of inflection within the building
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, inflectionHeight: 20000}
    expect: {7.4.8: pass 0.251847 no-caution}
  - name: 7.4.8 sections that are not given as cold-formed
    given: {construction: sections}
    expect: {7.2.1-1: pass caution}
  - name: 7.4.8 a shallow seam is one violation
    given: {construction: sections, forming: cold-formed, seamPenetration: 2.5}
    expect: {7.4.8/least-penetration: fail, 8.3.1/seams: fail repeated}
  - name: 7.4.8 the worst seam of two rows of chambers
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, cells: [{id: c, length: 200, repeat: 1}, {id: d, length: 200,
      repeat: 7}]}
    expect: {seam_share: 0.5}
  - name: 7.4.8 with no height given, the storeys bound the point of inflection
    design: {storeys: [{id: F2, height: 3000}, {id: F3, height: 3000}, {id: F4, height: 3000}]}
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, building: {height: null}, inflectionHeight: 60000}
    expect: {H_seam: 12000 mm}
  - name: 7.4.8 a heavy start leaves the same share as a heavy end
    given: {construction: sections, forming: cold-formed, seamPenetration: 3.5, cells: [{id: c, repeat: 5}], strengthenedEnds: [{at: start,
      length: 600, thickness: 300, plateThickness: 16}]}
    expect: {N_start: 13940.1 kN, seam_share: 0.377419}
