title: Tide tables
