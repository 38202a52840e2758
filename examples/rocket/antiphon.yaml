needs: [../countdown]
