format: 1
from: example-design.yaml
subject: Welding
examples:
  - name: 10.3.10 overall order of welding, met
    given: {upwardsAndOutwards: true}
    expect: {10.3.10/order: pass}
  - name: 10.3.10 overall order of welding, not met
    given: {upwardsAndOutwards: false}
    expect: {10.3.10/order: fail}
  - name: 10.3.10 vertical seams are welded first, met
    given: {verticalSeamsFirst: true}
    expect: {10.3.10/panel-order: pass}
  - name: 10.3.10 vertical seams are welded first, not met
    given: {verticalSeamsFirst: false}
    expect: {10.3.10/panel-order: fail}
  - name: 10.3.10 thick plate has double-sided grooves, met
    given: {horizontalGroove: K, verticalGroove: X}
    expect: {10.3.10/double-sided: pass}
  - name: 10.3.10 thick plate has double-sided grooves, not met
    given: {horizontalGroove: single-sided}
    expect: {10.3.10/double-sided: fail}
  - name: 10.3.10 horizontal seams have K grooves, met
    given: {horizontalGroove: K}
    expect: {10.3.10/horizontal: pass}
  - name: 10.3.10 horizontal seams have K grooves, not met
    given: {horizontalGroove: X}
    expect: {10.3.10/horizontal: fail}
  - name: 10.3.10 vertical seams have X grooves, met
    given: {verticalGroove: X}
    expect: {10.3.10/vertical: pass}
  - name: 10.3.10 vertical seams have X grooves, not met
    given: {verticalGroove: K}
    expect: {10.3.10/vertical: fail}
  - name: 10.3.10 a welded joint shows that there is site welding
    subject: building
    design: {none: [site-welding], storeys: [{id: F1}], members: [{id: W, type: unstiffened-wall, storey: F1}]}
    given: {Welding: null, J: {type: plate-wall-joint, wall: W, edge: beam, weld: double-fillet}}
    expect: {10.3.10/described: needs-data}
  - name: 10.3.10 a record of it suffices
    subject: building
    design: {storeys: [{id: F1}], members: [{id: W, type: unstiffened-wall, storey: F1}]}
    given: {J: {type: plate-wall-joint, wall: W, edge: beam, weld: double-fillet}}
    expect: {10.3.10/described: none}
