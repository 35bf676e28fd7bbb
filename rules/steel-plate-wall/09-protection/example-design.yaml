format: 1
standard: steel-plate-wall
building: {system: composite-wall, occupancy: residential, fireClass: 1}
storeys: [{id: F1, height: 3000}, {id: F2, height: 3000}]
members:
  - {id: W1, type: wall, storey: F1, shape: straight, construction: plates, length: 1600, cells: [{length: 200, repeat: 8}], vents: {rows: 1}}
  - {id: Fire, type: fire-protection, protects: bearing, method: coating, rating: 3, thickness: 25, mesh: true}
  - {id: Paint, type: corrosion-protection, location: interior, topCoat: false, corrosivity: C1, covered: true}
